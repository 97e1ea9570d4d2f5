import { bigint, json, list, port, string } from "@flatpack/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inline, load, refusalOf, reportOf } from "../../../internal/document-source/test/load.ts";
import { jsonGetter } from "./json-getter.ts";

const read = (text) => jsonGetter(inline(text));

test("takes comments and trailing commas", () => {
  const text = '// first\n{ /* a */ "url": "http://x/*y*/", // b\n "tags": ["c",], }';
  expect(load(read(text), { url: "", tags: [""] })).toEqual({ url: "http://x/*y*/", tags: ["c"] });
  expect(load(read("// nothing"), { n: 1 })).toEqual({ n: 1 });
});

test("numbers stay as they are written, and null is unset", () => {
  const text = '{"version": 1.10, "id": 9007199254740993, "e": 1E3, "host": null}';
  expect(load(read(text), { version: string(), id: bigint(), e: "", host: "x" })).toEqual({
    version: "1.10",
    id: 9007199254740993n,
    e: "1E3",
    host: "x",
  });
});

test("json() refuses a number that it would round", () => {
  expect(reportOf(read('{"a": {"id": 9007199254740993}}'), { a: json() })).toContain("exactly");
});

test("json() gives what JSON.parse gives", () => {
  const leaf = fc.oneof(
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    fc.string({ unit: "binary" }),
  );
  const value = fc.dictionary(
    fc.string(),
    fc.oneof(leaf, fc.array(leaf), fc.dictionary(fc.string(), leaf)),
  );
  const agrees = fc.property(value, (a) => {
    const text = JSON.stringify({ a }, null, 2);
    expect(load(read(text), { a: json() })).toEqual(JSON.parse(text));
  });
  fc.assert(agrees, { seed: 1 });
});

test("an item has its own line", () => {
  expect(reportOf(read('{"ports": [\n1,\n"x"\n]}'), { ports: list(port()) })).toContain("doc:3");
});

test.for([
  ['{\n"a": hunter2}', "2: is not valid JSON at column 6: a key or a text needs double quotes"],
  ['{"a": "hunter2"\n"b": 1}', "2: is not valid JSON at column 1: a comma is missing"],
  ['{\n"a": "hunter2', "2: is not valid JSON at column 6: a closing quote is missing"],
  ['{"a": "hunter2"\n', "2: is not valid JSON at column 1: a closing } is missing"],
  [
    '{"a": "C:\\hunter2"}',
    "1: is not valid JSON at column 7: a backslash must be doubled, or start an escape",
  ],
  ['{"a": 010}', "1: is not valid JSON at column 8: a comma is missing"],
  [
    '{}\n{"a": "hunter2"}',
    "2: is not valid JSON at column 1: more follows the end of the document",
  ],
  ['{"a": {"hunter2": 1,\n"hunter2": 1}}', "2: repeats a key, which is already set at app doc:1"],
])("refuses %j without quoting it", ([text, message]) => {
  const error = refusalOf(read(text));
  expect(error).toMatchObject({ name: "SourceError", message: `app doc:${message}` });
  expect(error.cause).toBeUndefined();
});
