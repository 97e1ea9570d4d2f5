import { inspect } from "node:util";
import { bigint, boolean, int, json, list, map, port, string } from "@flatpack/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { stringify } from "yaml";
import { inline, load, refusalOf, reportOf } from "../../../internal/document-source/test/load.ts";
import { yamlGetter } from "./yaml-getter.ts";

const read = (text) => yamlGetter(inline(text));

test.for([
  "1.10",
  "010",
  "NO",
  "9007199254740993",
  "0xFF",
  "1e3",
  "True",
  "22:22",
  "2024-02-30",
  ".inf",
])("%s stays as it is written", (text) => {
  for (const start of ["", "%YAML 1.1\n---\n"]) {
    const source = read(`${start}a: ${text}\nb: [${text}]\nc:\n  ${text}: x`);
    const shape = { a: string(), b: list(string()), c: map(string()) };
    expect(load(source, shape)).toEqual({ a: text, b: [text], c: { [text]: "x" } });
  }
});

test("the field decides the type", () => {
  const source = read("a: 010\nb: NO\nc: 9007199254740993\nd: '5'\ne: 0xFF\nf: [0o17]");
  const shape = { a: int(), b: boolean(), c: bigint(), d: int(), e: int(), f: list(int()) };
  expect(load(source, shape)).toEqual({
    a: 10,
    b: false,
    c: 9007199254740993n,
    d: 5,
    e: 255,
    f: [15],
  });
});

test.for([
  ["", "default"],
  ["~", "default"],
  ["NULL", "default"],
  ["!!null ''", "default"],
  ["'~'", "~"],
  ["!!str null", "null"],
  ["|\n  one\n  two\n", "one\ntwo\n"],
  [">-\n  one\n  two", "one two"],
  ['"a\\tb"', "a\tb"],
])("a: %j gives %j", ([text, a]) => {
  expect(load(read(`a: ${text}`), { a: "default" })).toEqual({ a });
});

test("json() sees YAML 1.2's types, and anything doubtful as text", () => {
  const source = read(
    "a: [1.5, .5, 0x1F, TRUE, ~, '1', !!str 2, !!int '3', NO, 010, 2024-01-02, {b}]",
  );
  expect(load(source, { a: json() })).toEqual({
    a: [1.5, 0.5, 31, true, null, "1", "2", 3, "NO", "010", "2024-01-02", { b: null }],
  });
});

test("json() gives back what the library wrote", () => {
  const text = fc.string();
  const leaf = fc.oneof(fc.integer(), fc.boolean(), fc.constant(null), text);
  const value = fc.array(fc.oneof(leaf, fc.array(leaf), fc.dictionary(text, leaf)));
  const agrees = fc.property(value, (a) => {
    expect(load(read(stringify({ a })), { a: json() })).toEqual({ a });
  });
  fc.assert(agrees, { seed: 1 });
});

test("anchors and merge keys: own keys win, then the earlier object", () => {
  const text = `
one: &one { a: 1, b: 1, c: &n 7 }
two: &two { <<: *one, b: 2, d: 2 }
app:
  a: 0
  <<: [*two, { b: 3, e: 3 }]
  !!merge <<: { f: *n }
  "<<": 4
  *n : 5
  g: &n 8
  h: *n`;
  expect(load(read(text), { one: json(), two: json(), app: json() }).app).toEqual({
    ...{ a: 0, b: 2, c: 7, d: 2, e: 3, f: 7, g: 8, h: 8 },
    "<<": 4,
    7: 5,
  });
});

test("an anchor may be used many times", () => {
  const source = read(`a: &a 1\nb: [${"*a, ".repeat(500)}]`);
  expect(load(source, { a: int(), b: list(int()) }).b).toEqual(Array(500).fill(1));
});

test("an aliased value and an item have the line where their text is", () => {
  const source = read("a: &a x\nb: *a\nc:\n  - 1\n  - y");
  const report = reportOf(source, { a: "", b: port(), c: list(port()) });
  expect(report).toMatch(/"x".*doc:1/);
  expect(report).toMatch(/"y".*doc:5/);
});

test.for(["---\na: 1\n---\n", "a: 1\n...\n", "---\n# none\n---\na: 1\n---\n# none\n"])(
  "empty documents are skipped: %j",
  (text) => expect(load(read(text), { a: 0 })).toEqual({ a: 1 }),
);

test.for(["# only a comment", "---", "null"])("%j sets nothing", (text) => {
  expect(load(read(text), { a: 0 })).toEqual({ a: 0 });
});

test("a value that became a comment gets a hint, and a real comment does not", () => {
  const hint = vi.fn();
  read("a: # none yet\nb: #later\n  c: 1 #one\ncolor: #fff\nd:\n#e: 1").snapshot({ hint });
  expect(hint.mock.calls).toEqual([
    ["app doc:4: has a comment and no value; a value that starts with # needs quotes"],
  ]);
});

const tower = (levels, make) =>
  Array.from({ length: levels }, (_, n) => `a${n + 1}: &a${n + 1} ${make(`*a${n}`)}`).join("\n");

test.for([
  ["a syntax error", "a: 1\nb: hunter2: x", 2, "is not valid YAML at column 4"],
  ["an open quote", 'a: 1\nb: "hunter2', 2, "a closing quote"],
  ["a tab", "a:\n\tb: hunter2", 2, "indent with spaces"],
  ["a no-break space", "a:\n\u00a0\u00a0b: hunter2", 2, "no-break"],
  ["an escape", 'a: "C:\\hunter2"', 1, "a backslash"],
  ["a reserved character", "a: @hunter2", 1, "needs quotes"],
  ["a stray bracket", "a: hunter2\n]\n]", 2, "is not valid YAML"],
  ["a duplicate key", "a:\n  hunter2: 1\n  'hunter2': 1", 3, "already set at app doc:2"],
  ["several documents", "a: 1\n---\nb: hunter2", 2, "starts a second document"],
  ["an unknown tag", "a: 1\nb: !hunter2", 2, "has an unknown tag"],
  ["a tag on an object", "a: !hunter2 { b: 1 }", 1, "has an unknown tag"],
  ["a tag on a key", "!hunter2 a: 1", 1, "has an unknown tag"],
  ["a bare !", "a: ! hunter2", 1, "has an unknown tag"],
  ["binary data", "a: !!binary hunter2", 1, "has an unknown tag"],
  ["a template", "a: {{hunter2}}", 1, "starts with {{ needs quotes"],
  ["an unknown alias", "a: *hunter2", 1, "starts with * needs quotes"],
  ["an anchor for a value", "a: &hunter2", 1, "starts with & needs quotes"],
  ["a cycle", "a: &hunter2\n  b: *hunter2", 2, "a cycle"],
  ["a cycle of merges", "a: &hunter2\n  <<: *hunter2", 2, "a cycle"],
  ["a merge of a text", "a:\n  <<: hunter2", 2, "needs an object"],
  [
    "an alias bomb",
    `a0: &a0 hunter2\n${tower(12, (a) => `[${`${a}, `.repeat(9)}]`)}`,
    7,
    "100,000 values, with its aliases",
  ],
  [
    "a bomb of text",
    `a0: &a0 ${"x".repeat(500_000)}\nb: [${"*a0, ".repeat(40)}]`,
    2,
    "16 MiB, with its aliases",
  ],
  ["depth through aliases", `a0: &a0 hunter2\n${tower(40, (a) => `[${a}]`)}`, 33, "32 levels"],
  ["depth of blocks", `a:\n${"- ".repeat(20_000)}hunter2`, 2, "32 levels"],
])("refuses %s with its line, without quoting it", ([, text, line, reason]) => {
  const error = refusalOf(read(text));
  expect(error).toMatchObject({ name: "SourceError", origin: `app doc:${line}` });
  expect(error.reason).toContain(reason);
  expect(inspect(error)).not.toContain("hunter2");
});
