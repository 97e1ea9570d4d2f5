import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { explain, failure, load, warningsOf } from "../../test/loading.ts";
import { int, list, map, secret, string, transform } from "../index.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("a report shows 100 problems and counts the rest", () => {
  const error = failure({ a: list(int()) }, { A: times(250, () => "x").join() });
  const lines = error.message.split("\n");
  expect([lines[0], lines.length, lines.at(-1)]).toEqual([
    "250 problems in the configuration",
    102,
    "  and 150 more",
  ]);
  expect(error.errors).toHaveLength(250);
});

test("100 warnings are told, and the rest counted", () => {
  const shape = Object.fromEntries(times(130, (n) => [`a${n}`, string()]));
  const warnings = warningsOf(shape, Object.fromEntries(times(130, (n) => [`A${n}`, "undefined"])));
  expect([warnings.length, warnings.at(-1)]).toEqual([101, "and 30 more warnings"]);
});

test("an item far down a long list is read, blamed and hinted at like the first", () => {
  const text = (last) => `${"1,".repeat(12_000)}${last}`;
  expect(load({ a: list(int()) }, { A: text(2), A_12000: "3" }).a.slice(-2)).toEqual([1, 3]);
  expect(failure({ a: list(int()) }, { A: text("x") }).message).toContain('A[12000]  "x" is not');
  expect(warningsOf({ a: list(string()) }, { A: text("undefined") })).toEqual([
    expect.stringContaining("A[12000] is what"),
  ]);
  const refusing = transform(list(int()), (_, { reject }) => reject([12_000], "is odd"));
  expect(failure({ a: refusing }, { A: text(5) }).message).toContain(
    'A[12000]  "5" is not valid: is odd',
  );
});

class Card {
  pin = secret();
}

test.each([
  ["map", map(string()), `${times(12_000, (n) => `n${n}:x`)},password:hunter22`, (a) => a.password],
  [
    "list of instances",
    list(Card),
    `[${times(12_000, () => '{"pin":"x"}')},{"pin":"hunter22"}]`,
    (a) => a.at(-1).pin.reveal(),
  ],
])("a secret far down a long %s is kept out of a hook's message", (_, a, text, last) => {
  function validate() {
    throw new Error(`cannot use ${last(this.a)}`);
  }
  expect(failure({ a, validate }, { A: text }).message).toContain("cannot use [redacted]");
});

test("explain lists 10,000 items of a longer text", async () => {
  const { fields } = await explain({ a: list(int()) }, { A: times(12_000, String).join() });
  expect([fields[0].items.length, fields[0].items.at(-1).value]).toEqual([10_000, "9999"]);
});

test.each([
  [128, "list(int())", '{ A: "1,".repeat(499_999) + "1" }', "500000"],
  [256, "list(int())", '{ A: "x,".repeat(499_999) + "x" }', "500000 problems in the configuration"],
  [
    256,
    "map({ host: string(), port: int() })",
    'Object.fromEntries(Array.from({ length: 50_000 }, (_, n) => ["A_E" + n + "_HOST", "x"]))',
    "50000 problems in the configuration",
  ],
])("in a heap of %i MB, a huge %s does not end the process", async (heap, field, values, said) => {
  const program = `
    import { int, list, map, objectGetter, string, Unmarshaller } from "../../dist/index.mjs";
    const loading = new Unmarshaller(objectGetter(${values}), { timeout: 60_000 }).unmarshal({ a: ${field} });
    console.log(await loading.then(({ a }) => String(a.length), ({ message }) => message.split("\\n")[0]));`;
  const args = [`--max-old-space-size=${heap}`, "--input-type=module", "-e", program];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: import.meta.dirname,
  });
  expect(stdout.trim()).toBe(said);
});
