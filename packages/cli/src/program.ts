import { Command, type OptionValues, type OutputConfiguration } from "commander";
import manifest from "../package.json" with { type: "json" };
import { check } from "./commands/check.ts";
import { docs } from "./commands/docs.ts";
import { encrypt } from "./commands/encrypt.ts";
import { example } from "./commands/example.ts";
import { explain } from "./commands/explain.ts";
import { init } from "./commands/init.ts";
import type { LoadOptions } from "./commands/load-options.ts";
import { run } from "./commands/run.ts";
import type { Outcome } from "./outcome.ts";
import { type NamedSource, SOURCES } from "./sources/named-sources.ts";

const MODULE = "a TypeScript or JavaScript file that exports the shape as default or Config";

const EXAMPLES = [
  "init .env.example > src/config.ts",
  "check src/config.ts",
  "check src/config.ts --strict --env-file .env.production",
  "explain src/config.ts",
  "explain src/config.ts DATABASE_PORT --json",
  "run src/config.ts -- prisma migrate deploy",
  "run --consul shop --watch -- node server.js",
  "example src/config.ts > .env.example",
  "example src/config.ts --check .env.example",
  "docs src/config.ts > CONFIGURATION.md",
  "encrypt --key-id alias/shop --context app=shop < password.txt",
];

const FOOTER = `
The module exports the shape as default or Config. It may export a source too;
without one, .env is read, and the environment overrides it.

Exit codes: 0 success, 1 bad configuration, 2 wrong usage.`;

function examplesOf(command: string): string {
  const lines = EXAMPLES.filter((line) => line.startsWith(command));
  return `\nExamples:${lines.map((line) => `\n  flatpack ${line}`).join("")}`;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/**
 * The commands and their options. The one that runs gives its outcome to `done`. `childCommand` is
 * what follows the `--` of `run`.
 */
export function program(
  output: OutputConfiguration,
  done: (outcome: Outcome) => void,
  childCommand: string[],
): Command {
  const root = new Command("flatpack")
    .description("Check, explain and document a configuration, and run a program with it.")
    .version(manifest.version)
    .addHelpText("after", `${examplesOf("")}\n${FOOTER}`)
    .showHelpAfterError("Run flatpack --help for usage.")
    .configureOutput(output)
    .configureHelp({
      subcommandTerm: (sub) => `${sub.name()} ${sub.usage()}`.replace(" [options]", ""),
    })
    .exitOverride();

  const command = (name: string, description: string): Command =>
    root
      .command(name)
      .description(description)
      .addHelpText("after", examplesOf(name))
      .showHelpAfterError(`Run flatpack ${name} --help for usage.`);

  // One list for all the flags, since a later source wins whatever its kind.
  const sources: NamedSource[] = [];
  const loading = (name: string, description: string): Command => {
    const sub = command(name, description);
    for (const flag of Object.keys(SOURCES) as NamedSource["flag"][]) {
      const { usage, description } = SOURCES[flag];
      sub.option(usage, description, (value) => sources.push({ flag, value }));
    }
    return sub
      .option("--strict", "treat warnings and unused keys as problems")
      .option("--pedantic", "like --strict, and treat hints as problems too");
  };
  const loadOptions = ({ strict, pedantic, json }: OptionValues): LoadOptions => ({
    sources,
    strict: pedantic ? "pedantic" : !!strict,
    json,
  });

  command("init", "print a shape for the variables of a .env file")
    .argument("[file]", "by default .env.example, or else .env")
    .action((file) => init(file).then(done));

  loading("check", "load the configuration and list every problem")
    .argument("<module>", MODULE)
    .option("--json", "print JSON")
    .action((path, options) => check(path, loadOptions(options)).then(done));

  loading("explain", "show each value and where it came from")
    .argument("<module>", MODULE)
    .argument("[key]", "only this setting or group: DATABASE_PORT, database.port or database")
    .option("--json", "print JSON")
    .action((path, key, options) => explain(path, key, loadOptions(options)).then(done));

  loading("run", "run a command with the configuration")
    .usage("[options] [module] -- <command>")
    .argument("[module]", `${MODULE}; without one, every key is passed on`)
    // A command with no `--` before it gets a better message than "too many arguments".
    .allowExcessArguments(!childCommand.length)
    .option("--watch", "restart the command when the configuration changes")
    .option("--grace <duration>", "the time between SIGTERM and SIGKILL", "10s")
    .action((path, options) =>
      run(path, childCommand, { ...options, ...loadOptions(options) }).then(done),
    );

  command("example", "print a commented .env.example")
    .argument("<module>", MODULE)
    .option("--check <file>", "instead of printing, fail if this file is out of date")
    .action((path, options) => example(path, options).then(done));

  command("docs", "print a Markdown table of the settings")
    .argument("<module>", MODULE)
    .action((path) => docs(path).then(done));

  command("encrypt", "encrypt standard input with AWS KMS")
    .requiredOption("--key-id <id>", "the ID, ARN or alias of the KMS key")
    .option("--context <name=value>", "the encryption context; repeat for more", collect)
    .action((options) => encrypt(options).then(done));

  return root;
}
