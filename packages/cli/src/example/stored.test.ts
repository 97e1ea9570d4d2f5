import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project } from "../../test/project.ts";

// Each was written by the command of its time, and must pass for as long as the shape is the same.
const stored = (name) => readFileSync(join(import.meta.dirname, "../../test/stored", name), "utf8");

function check(file, shape = stored("config.mjs")) {
  return new Project({ "config.mjs": shape, file }).run("example config.mjs --check file");
}

test.each(["format-1.txt", "format-2.txt"])("%s passes --check", async (name) => {
  expect(await check(stored(name))).toEqual({
    code: 0,
    stdout: "file is up to date.\n",
    stderr: "",
  });
});

test.each([
  ["a changed default", "pgport = 5433", "pgport = 5434", 'should be "#PGPORT=5434"'],
  ["a changed live default", "debug = false", "debug = true", 'should be "DEBUG=true"'],
  ["a lost default", 'apiKey = "development"', "apiKey = f.string()", 'be "# string; required"'],
  ["a new setting", "  vault =", "  added = 1;\n  vault =", 'should be "# number"'],
])("format 1 fails after %s", async (_, before, after, message) => {
  const shape = stored("config.mjs").replace(before, after);
  const { code, stderr } = await check(stored("format-1.txt"), shape);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  [
    "shows a default that is now withheld",
    /# string; has a default, not shown\n#API_KEY=/,
    "# string\nAPI_KEY=development",
  ],
  [
    "withholds a default that is now shown",
    "# boolean\nDEBUG=false",
    "# boolean; has a default, not shown\n#DEBUG=",
  ],
])("format 1 passes if it %s", async (_, before, after) => {
  expect(stored("format-1.txt")).toMatch(before);
  expect((await check(stored("format-1.txt").replace(before, after))).code).toBe(0);
});
