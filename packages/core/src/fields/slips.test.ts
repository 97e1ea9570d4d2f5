import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { changing, problems, warningsOf } from "../../test/loading.ts";
import * as flatpack from "../index.ts";

const { group, int, list, optional, secret, string, Unmarshaller, url, variant } = flatpack;

test.each(
  "bigint boolean bytes custom date duration group ignore int json list map number oneOf optional port secret string transform url variant".split(
    " ",
  ),
)("%s without its parentheses is refused, also inside a wrapper", (name) => {
  const problem = `BadType: A is a helper that was not called: write ${name}()`;
  const { [name]: helper } = { ...flatpack };
  expect(problems({ a: helper })).toEqual([problem]);
  expect(problems({ a: optional(helper) })).toEqual([problem]);
});

test("a bare class, an unknown option and a value in place of the options are hinted at", () => {
  const shape = { a: class {}, b: optional(int(), { descripton: "x" }), c: optional(int(5)) };
  expect(warningsOf(shape, {})).toEqual([
    expect.stringContaining("A is a class, which is left as it is: write group(TheClass)"),
    'B has an unknown option, "descripton"; did you mean "description"?',
    "C gives int() a value: write { default: value }",
  ]);
});

test("an unknown option of the Unmarshaller or of a watch is hinted at", async () => {
  const onWarning = vi.fn();
  await using unmarshaller = new Unmarshaller(changing({}), { stric: true, onWarning });
  await unmarshaller.watch({}, { onchange() {} });
  expect(onWarning.mock.calls.flat()).toEqual([
    expect.stringContaining('watch has an unknown option, "onchange": it takes { onChange, '),
    'Unmarshaller has an unknown option, "stric": it takes { timeout, strict, onWarning }',
  ]);
});

test("a shape can be printed, without its defaults", () => {
  const shape = {
    a: url(),
    b: list(group({ length: int() })),
    c: secret(string({ default: "hunter2" })),
    d: variant("kind", { x: {} }),
  };
  expect(inspect(shape, { breakLength: 200 })).toBe(
    "{ a: flatpack.url(), b: flatpack.list(), c: flatpack.secret(), d: flatpack.variant() }",
  );
});
