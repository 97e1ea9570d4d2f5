import { inspect } from "node:util";
import { bigint, date, int, json, list, number, port, string } from "@flatpack/core";
import { expect, test } from "vitest";
import { inline, load, refusalOf, reportOf } from "../../../internal/document-source/test/load.ts";
import { tomlGetter } from "./toml-getter.ts";

const read = (text) => tomlGetter(inline(text));

test.for([
  "1.10",
  "9007199254740993",
  "0xFF",
  "1_000",
  "+15551234",
  "inf",
  "07:32:00.999999",
  "1979-05-27 07:32:00",
])("%s stays as it is written", (text) => {
  const config = load(read(`a = ${text}\nb = [${text}]`), { a: string(), b: list(string()) });
  expect(config).toEqual({ a: text, b: [text] });
});

test("a number field takes every TOML number", () => {
  const source = read(
    "a = [0xFF, 0o755, 0b11, 1_000, +7]\nb = 8_080\nc = 1_0.2_5\nd = 0x7FFFFFFFFFFFFFFF",
  );
  expect(load(source, { a: list(int()), b: port(), c: number(), d: bigint() })).toEqual({
    a: [255, 493, 3, 1000, 7],
    b: 8080,
    c: 10.25,
    d: 2n ** 63n - 1n,
  });
});

test("a date field takes a date, and refuses a time with no zone", () => {
  const source = read("a = 1979-05-27T00:32:00-07:00\nb = 1979-05-27T07:32:00");
  expect(load(source, { a: date(), b: "" }).a).toEqual(new Date("1979-05-27T07:32:00Z"));
  expect(reportOf(source, { a: date(), b: date() })).toContain("needs a time zone");
});

test("tables, dotted keys and arrays of tables make one tree", () => {
  const text = `
a.x.y = 0x10
a."p.q" = { r.s = true, t = [1979-05-27, nan] }
[a.later.inner]
n = 1
[a.later]
m = '''
one\\n'''
[[a.list]]
[[a.list.sub]]
n = 1
[[a.list]]
[a.list.table]
n = 2
[a.__proto__]
polluted = true`;
  expect(JSON.stringify(load(read(text), { a: json() }).a)).toBe(
    '{"x":{"y":16},"p.q":{"r":{"s":true},"t":["1979-05-27","nan"]},' +
      '"later":{"inner":{"n":1},"m":"one\\\\n"},"list":[{"sub":[{"n":1}]},{"table":{"n":2}}],' +
      '"__proto__":{"polluted":true}}',
  );
  expect({}.polluted).toBeUndefined();
});

test("an item has its own line", () => {
  const source = read('[[servers]]\nport = 1\n[[servers]]\nport = "x"');
  expect(reportOf(source, { servers: list({ port: port() }) })).toContain("doc:4");
});

test("a large file's strings and comments do not count as tokens", () => {
  const words = "a [ ".repeat(24_000);
  const values = [`"${words}\\""`, `'${words}'`, `"""\n"${words}"""`, `'''\n'${words}'''`];
  const text = `${`# ${words}\n`.repeat(5)}a = [${Array(5).fill(values).flat()}]`;
  expect(() => read(text).snapshot()).not.toThrow();
});

test.for([
  ["a bare word", "a = 1\nb = hunter2", 2, "is not valid TOML at column 5"],
  ["an open quote", 'a = 1\nb = "hunter2', 2, "unterminated string"],
  ["a duplicate key", "hunter2 = 1\nhunter2 = 1", 2, "multiple times"],
  ["a duplicate table", "[hunter2]\n[b]\n[hunter2]", 3, "multiple times"],
  ["a table over a value", "hunter2 = 1\n[hunter2.b]", 2, "multiple times"],
  ["a day that does not exist", "a = 2023-02-30", 1, "invalid date"],
  ["a leading zero", "a = 010", 1, "leading zeros"],
  ["a bad code point", 'a = "\\UABCDEF12"', 1, /invalid code point$/],
  ["a deep key", `a = 1\n${"hunter2.".repeat(33)}a = 1`, 2, "32 levels"],
  ["a deep table", `a = 1\n[${"hunter2.".repeat(32)}a]`, 2, "32 levels"],
  ["a very long string", `a = 1\nb = "${"hunter2".repeat(30_000)}"`, 2, "100,000 characters"],
])("refuses %s with its line, without quoting it", ([, text, line, reason]) => {
  const error = refusalOf(read(text));
  expect(error).toMatchObject({ name: "SourceError", origin: `app doc:${line}` });
  expect(error.reason).toMatch(reason);
  expect(inspect(error)).not.toContain("hunter2");
});
