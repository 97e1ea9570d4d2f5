import { isatty } from "node:tty";
import { isDeepStrictEqual } from "node:util";
import { type BadValue, ConfigError, duration, parse, Unmarshaller } from "@flatpack/core";
import { checkEnvironment } from "../child/check-environment.ts";
import { Supervisor } from "../child/supervisor.ts";
import type { Outcome } from "../outcome.ts";
import { everyKey } from "../sources/every-key.ts";
import { paintFor } from "../text/paint.ts";
import { report } from "../text/report.ts";
import { thrownMessage } from "../text/thrown-message.ts";
import { UsageError } from "../usage-error.ts";
import type { LoadOptions } from "./load-options.ts";

/** The options of `run`. */
export interface RunOptions extends LoadOptions {
  watch?: boolean | undefined;
  grace: string;
}

function graceOf(text: string): number {
  try {
    return parse(text, duration({ unit: "s", min: 0 }));
  } catch (error) {
    throw new UsageError(`--grace ${(error as BadValue).reason}`);
  }
}

/** Loads the configuration, then runs `command` with it as its environment. */
export async function run(command: string[], options: RunOptions): Promise<Outcome> {
  if (!command[0])
    throw new UsageError(
      "run needs a command after --, as in: flatpack run src/config.ts -- npm start",
    );
  const inherited = { ...process.env };
  const supervisor = new Supervisor({
    command,
    grace: graceOf(options.grace),
    // A command that someone types may prompt, so it keeps the terminal unless it is to be restarted.
    hasOwnGroup: process.platform !== "win32" && (!!options.watch || ![0, 1, 2].some(isatty)),
  });
  const { shape, source } = await everyKey(
    options.sources.length ? options.sources : [{ flag: "--env-file", value: ".env" }],
  );
  const paint = paintFor(process.stderr);
  const say = (text: string): void => void process.stderr.write(text);

  let current: NodeJS.ProcessEnv | undefined;
  function accept(variables: Record<string, string>): void {
    const env = { ...variables, ...inherited };
    if (isDeepStrictEqual(env, current)) return;
    checkEnvironment(env);
    if (current) say("flatpack: the configuration changed; restarting the command\n");
    current = env;
    supervisor.use(env);
  }

  function onError(error: Error): void {
    const isReport = error instanceof ConfigError;
    say(report(isReport ? error.errors : [], isReport ? [] : [thrownMessage(error)], paint));
    say("flatpack: the command keeps the configuration that it has\n");
  }

  const warnings: string[] = [];
  const unmarshaller = new Unmarshaller(source, {
    strict: options.strict,
    onWarning: (warning) => (current ? say(report([], [warning], paint)) : warnings.push(warning)),
  });
  try {
    if (options.watch) {
      const onChange = (next: { variables: Record<string, string> }): void =>
        accept(next.variables);
      accept((await unmarshaller.watch(shape, { onChange, onError })).current.variables);
    } else accept((await unmarshaller.unmarshal(shape)).variables);
  } finally {
    say(report([], warnings, paint));
  }
  if (!options.watch) unmarshaller.close().catch(() => {});
  return supervisor.run();
}
