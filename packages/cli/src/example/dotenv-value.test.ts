import { spawnSync } from "node:child_process";
import { parseEnv } from "node:util";
import { parseDotenv } from "@flatpack/dotenv";
import { parse } from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { awkwardText } from "../../test/awkward-text.ts";
import { Project } from "../../test/project.ts";
import { dotenvValue } from "./dotenv-value.ts";

const PARSERS = [parse, parseEnv, (text) => parseDotenv(text).values];

// A later quote of each kind, which a value that is not closed well would take in.
const fileOf = (value) => `A=${dotenvValue(value)}\n\nB='b'\n\nC="c"\n`;

test.each([
  ["Bob's Shop", `"Bob's Shop"`],
  ["it's $5 # or less", `"it's $5 # or less"`],
  ['say "hi" to $USER', `'say "hi" to $USER'`],
  ["C:\\new\\table", "'C:\\new\\table'"],
  ["C:\\temp\\", "C:\\temp\\"],
  ["^\\d+'s$", `"^\\d+'s$"`],
  ["two\nlines", '"two\\nlines"'],
  ["\t", "'\t'"],
  [`{"owner":"Bob's Shop"}`, `{"owner":"Bob's Shop"}`],
])("%j is written as %s, which Flatpack, dotenv and Node read alike", (value, text) => {
  expect(dotenvValue(value)).toBe(text);
  for (const read of PARSERS) expect(read(fileOf(value))).toEqual({ A: value, B: "b", C: "c" });
});

test("the three agree on any value that is not written as $'…'", () => {
  const property = fc.property(awkwardText, (value) => {
    const readers = dotenvValue(value).startsWith("$'") ? PARSERS.slice(-1) : PARSERS;
    for (const read of readers) expect(read(fileOf(value))).toEqual({ A: value, B: "b", C: "c" });
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each(["sh", "bash"])("%s runs nothing of any value", (shell) => {
  const commands = [
    "it's; echo ran",
    "it's `echo ran >&2`",
    "it's $(echo ran >&2)",
    `"it's"; echo ran`,
  ];
  const values = [...commands, ...fc.sample(awkwardText, { seed: 6, numRuns: 2000 })];
  const project = new Project({ ".env": `${values.map(fileOf).join("\n")}echo done` });
  const { stdout, stderr } = spawnSync(shell, [".env"], { cwd: project.folder, encoding: "utf8" });
  expect({ stdout, stderr }).toEqual({ stdout: "done\n", stderr: "" });
});
