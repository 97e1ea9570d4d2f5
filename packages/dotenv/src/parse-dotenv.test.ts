import { SourceError } from "@flatpack/core";
import dotenv from "dotenv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { quote } from "../test/quote.ts";
import { parseDotenv } from "./parse-dotenv.ts";

const seeded = { seed: 20, numRuns: 3000 };
const textOf = (units: string[], maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });

describe("reads without a warning", () => {
  test.for<[string, string, Record<string, string>]>([
    ["every line end", "A=1\rB=2\r\nC=3\n", { A: "1", B: "2", C: "3" }],
    ["CRLF inside quotes as LF", 'A="x\r\ny"\r\n', { A: "x\ny" }],
    ["names as spelled", "a.b-c=1\nGröße=2\n設定: 3", { "a.b-c": "1", Größe: "2", 設定: "3" }],
    ["a name called export", "export = 2", { export: "2" }],
    ["tabs and no-break spaces", "\tA\xa0=\t1\xa0\n \t# note", { A: "1" }],
    ["joined files with marks", "\ufeffA=1\n\ufeff# two\n\ufeffB=2", { A: "1", B: "2" }],
    ["an empty value before a comment", "A= # note\nB=", { A: "", B: "" }],
    ["line breaks in double quotes only", 'A="x\\r\\ny"\nB=x\\n', { A: "x\r\ny", B: "x\\n" }],
    ["other backslashes as they are", 'A="\\\\host\\d\\t"', { A: "\\\\host\\d\\t" }],
    ["a backslash before the closing quote", 'A="C:\\x\\"\nB="y"', { A: "C:\\x\\", B: "y" }],
    ["a # after an escaped quote", 'A="{\\"c\\":\\"#fff\\"}"', { A: '{"c":"#fff"}' }],
    ["base64 padding in quotes", 'A="x\nAB=\nCD==\nEF="', { A: "x\nAB=\nCD==\nEF=" }],
    ["$'…'", "A=$'\\'\"`\\\\n\\n\\r\\t\\u00e9#' # note", { A: "'\"`\\n\n\r\té#" }],
  ])("%s", ([, text, values]) => {
    expect(parseDotenv(text)).toEqual({ values, warnings: [] });
  });
});

describe("warns with the place and the mend, but not the value, of", () => {
  test.for<[string, string, string | undefined, RegExp]>([
    ["a touching #", "A=hunter#2", "hunter", /cut short by a #; quote the value/],
    ["a # at the start", "A=#hunter", "", /cut short by a #/],
    ["a quote before a #", "A='hunter'#2'", "hunter", /cut short by '#; put/],
    ["an unclosed quote", 'A="hunter\nB="x"', '"hunter', /unclosed quote.*add the closing "/],
    ["a quote closed by a later line", 'A="hunter\nB=5"', "hunter\nB=5", /later assignments/],
    ["a quote closed by a colour", 'A="hunter\nB="#fff"', "hunter\nB=", /later assignments/],
    ["text after a quote", 'A="hunter" 2', '"hunter" 2', /after its closing quote/],
    ["a quote inside quotes", "A='hunter's'", "hunter's", /another kind of quotes/],
    ["an escaped single quote", "A='hunter\\'s'", "hunter\\'s", /keeps the backslash/],
    ["typographic quotes", "A=“hunter”", "“hunter”", /typographic.*use " or '/],
    ["an invisible character", "A=hunter\u200b", "hunter\u200b", /invisible/],
    ["a Windows path", 'A="C:\\new"', "C:\new", /line break; use single quotes/],
    ["a relative path", 'A="hunter\\x\\run"', "hunter\\x\run", /line break/],
    ["a doubled backslash", 'A="hunter\\\\n"', "hunter\\\n", /line break/],
    ["a doubled backslash and a quote", 'A="hunter\\\\"x"', 'hunter\\"x', /no escape/],
    ["an unknown escape", "A=$'hunter\\q'", "hunter\\q", /unknown escape/],
    ["an unclosed $'", "A=$'hunter", "$'hunter", /close it/],
    ["a line with no =", "hunter two", undefined, /not an assignment.*write NAME=value/],
    ["a name with a space", "A B=hunter", undefined, /not an assignment/],
    ["a YAML section", "A:", undefined, /not an assignment/],
    ["a NUL", "A=hunter\0", "hunter\0", /NUL.*save all of it as UTF-8/],
  ])("%s", ([, text, value, doubt]) => {
    const { values, warnings } = parseDotenv(`FIRST='a\nb'\n${text}`, { path: "app.env" });
    expect(values.A).toBe(value);
    expect(warnings).toEqual([expect.stringMatching(doubt)]);
    expect(warnings[0]).toMatch(/^app\.env:3: /);
    expect(warnings[0]).not.toContain("hunter");
  });

  test("a name set twice", () => {
    expect(parseDotenv("A=hunter\n\nA=2")).toEqual({
      values: { A: "2" },
      warnings: [".env:3: A is set twice and overrides line 1; remove one"],
    });
  });

  test("an unquoted key, whose last line does not become a name", () => {
    const { values, warnings } = parseDotenv("KEY=-----BEGIN\nMIIBhunter\nAgMBhunter==\n-----END");
    expect(Object.keys(values)).toEqual(["KEY"]);
    expect(warnings).toHaveLength(3);
    expect(warnings.join()).not.toContain("hunter");
  });
});

test("values is a plain record in which __proto__ is a name", () => {
  const { values } = parseDotenv("__proto__=x\nconstructor=y");
  expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
  expect(JSON.stringify(values)).toBe('{"__proto__":"x","constructor":"y"}');
});

test("refuses a file past a limit, and bounds its warnings", () => {
  const names = (length: number) => Array.from({ length }, (_, n) => `A${n}=`).join("\n");
  expect(Object.keys(parseDotenv(names(100_000)).values)).toHaveLength(100_000);
  expect(() => parseDotenv(names(100_001))).toThrow(".env: holds more than the limit of 100,000");
  expect(() => parseDotenv("é".repeat(9 << 20))).toThrow("larger than the limit of 16 MiB");
  const { warnings } = parseDotenv("junk\n".repeat(500));
  expect(warnings).toHaveLength(101);
  expect(warnings.at(-1)).toContain("further warnings are left out");
});

test("any string can be written so that it reads back, with or without expansion", () => {
  const awkward = textOf([..."'\"`\\nru$#{} =\n\r\t\0\ufeff\ud800é😀", "${A}"]);
  const property = fc.property(
    fc.oneof(awkward, fc.string({ unit: "binary" })),
    fc.boolean(),
    (value, expand) => {
      const bytes = Buffer.from(`A=${quote(value)}\nB=${quote(value)} # it's\n`);
      expect(parseDotenv(bytes, { expand })).toEqual({
        values: { A: value, B: value },
        warnings: [],
      });
    },
  );
  fc.assert(property, seeded);
});

describe("gives the dotenv package's values", () => {
  const blank = fc.constantFrom("", " ", "\t");
  const body = textOf([..."ab1 =:$#'\"`{}é“", "\\n", "\\r", "\\d", "\\\\d"]);
  const quoted = fc
    .tuple(fc.constantFrom(..."'\"`"), fc.array(body, { minLength: 1, maxLength: 2 }))
    .map(([mark, lines]) => mark + lines.join("\n").replaceAll(mark, "") + mark);
  const assignment = fc
    .tuple(
      blank,
      fc.constantFrom("", "export "),
      fc.constantFrom("A", "B_2", "lower", "a.b-c", "export"),
      fc.constantFrom("=", " = ", ": "),
      fc.oneof(
        quoted,
        body.map((text) => `x${text}`),
        fc.constant(""),
      ),
      fc.constantFrom("", " ", ' # it\'s a "note"'),
    )
    .map((parts) => parts.join(""));

  test("for ordinary files", () => {
    const line = fc.oneof({ arbitrary: assignment, weight: 4 }, blank, fc.constant("# A=1"));
    const property = fc.property(
      fc.array(line),
      fc.constantFrom("\n", "\r\n", "\r"),
      (all, end) => {
        const text = all.join("\n").replaceAll("\n", end);
        expect(parseDotenv(text).values).toEqual(dotenv.parse(text));
      },
    );
    fc.assert(property, seeded);
  });

  test("for any jumble, unless it warns", () => {
    const jumble = textOf([..."ab =#'\"`\n:", "\\n", "\\'", "\nA=", "\nB=", "\nC="], 10);
    let compared = 0;
    const property = fc.property(jumble, (rest) => {
      const { values, warnings } = parseDotenv(`Z=${rest}`);
      if (warnings.length) return;
      compared++;
      expect(values).toEqual(dotenv.parse(`Z=${rest}`));
    });
    fc.assert(property, { ...seeded, numRuns: 20_000 });
    expect(compared).toBeGreaterThan(2000);
  });
});

test("a line reads the same on the short way as on the general one, which an indent forces", () => {
  const property = fc.property(textOf([..."a/ #'\"`\\$n=é"], 6), (value) => {
    const parse = (text: string) => parseDotenv(text, { expand: true, env: {} });
    expect(parse(`A=${value}\n`)).toEqual(parse(` A=${value}\n`));
  });
  fc.assert(property, { ...seeded, numRuns: 10_000 });
});

test("any input gives strings or a SourceError", () => {
  const text = textOf([..."AB=$'\"`\\{}:-+?#\n\r \0é", "${", "${A:-", "\nA=", "\nB=", "$B"], 40);
  const property = fc.property(fc.oneof(text, fc.uint8Array()), (content) => {
    let values: unknown[];
    try {
      values = Object.values(parseDotenv(content, { expand: true, env: {} }).values);
    } catch (error) {
      return error instanceof SourceError;
    }
    return values.every((value) => typeof value === "string");
  });
  fc.assert(property, { ...seeded, numRuns: 10_000 });
});

// At this size, quadratic work would run for hours instead of a moment.
test.for<[string, string]>([
  ["", " "],
  ["", "\n"],
  ["", "a"],
  ["", "é"],
  ["é", " "],
  ["", "export "],
  ["", 'A="\n'],
  ["", "A='x\\'\n"],
  ["", "A=$'\n"],
  ["", "A=$B\n"],
  ["A=", " x"],
  ["A=x", " "],
  ["A=", "${"],
  ["A=", "$B"],
  ["A=${B:-", "{"],
  ['A="', '\\"#'],
  ['A="', '\\"  '],
  ['A="', "\\\\"],
  ['A="', "\n "],
  ["A=$'", "\\'"],
])("does not hang on %j followed by 2 MB of %j", ([start, unit]) => {
  const text = `LAST=1\n${start}${unit.repeat(2e6 / unit.length)}"`;
  expect(parseDotenv(text, { expand: true, env: { B: "b" } }).values.LAST).toBe("1");
});
