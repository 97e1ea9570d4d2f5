import { createRequire } from "node:module";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { Project } from "../test/project.ts";
import { GOOD, shop } from "../test/shop.ts";

const COMMANDS = ["init", "check", "explain", "run", "example", "docs", "encrypt"];

test("--version prints the version of the package", async () => {
  const result = await new Project().run("--version");
  expect(result).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("--help has an example of each command, and the exit codes, in 80 columns", async () => {
  const { code, stdout, stderr } = await new Project().run("--help");
  expect([code, stderr]).toEqual([0, ""]);
  for (const command of COMMANDS) expect(stdout).toContain(`\n  flatpack ${command} `);
  expect(stdout).toContain("Exit codes: 0 success, 1 bad configuration, 2 wrong usage.");
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test.each(COMMANDS)("%s --help has only its own examples", async (command) => {
  const { code, stdout } = await new Project().run([command, "--help"]);
  expect(code).toBe(0);
  expect(new Set(stdout.match(/(?<=^ {2}flatpack )\w+/gm))).toEqual(new Set([command]));
});

test("with no arguments, the help goes to standard error", async () => {
  const { code, stdout, stderr } = await new Project().run([]);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("Usage: flatpack");
});

test.each([
  ["chek config.ts", "unknown command 'chek'\n(Did you mean check?)\nRun flatpack --help"],
  ["check", "missing required argument 'module'\nRun flatpack check --help"],
  ["check config.ts --strcit", "unknown option '--strcit'\n(Did you mean --strict?)"],
  ["check config.ts extra", "too many arguments for 'check'"],
  ["check config.ts -e", "option '-e, --env-file <file>' argument missing"],
  ["check config.ts -e ", "--env-file needs the name of a file"],
  ["example config.ts --check ", "--check needs the name of a file"],
  ["docs config.ts --json", "unknown option '--json'"],
  ["encrypt", "required option '--key-id <id>' not specified"],
])("`%s` is a mistake in usage", async (args, message) => {
  const { code, stdout, stderr } = await shop({ ".env": GOOD }).run(args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(`error: ${message}`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("the package offers the command and nothing to import", () => {
  const { resolve } = createRequire(`${new Project().folder}/app.js`);
  expect(() => resolve("@flatpack/cli")).toThrow(/No "exports" main/);
  expect(() => resolve("@flatpack/cli/dist/index.mjs")).toThrow(/not defined by "exports"/);
});
