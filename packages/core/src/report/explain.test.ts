import { expect, test, vi } from "vitest";
import { sources } from "../../test/loading.ts";
import { int, list, optional, port, secret, string, Unmarshaller, wrap } from "../index.ts";

const explain = (shape, ...layers) => new Unmarshaller(sources(...layers)).explain(shape);

test("says where each value came from and what it overrode, bad values included", async () => {
  const shape = {
    port: port({ alias: ["P"] }),
    host: "h",
    pin: secret(),
    n: int(),
    name: string(),
    spare: optional(int()),
  };
  const { fields, problems, unused } = await explain(
    shape,
    { PORT: 1, PIN: "old", HOTS: "x" },
    { PORT: 2 },
    { P: 3, PIN: "new", N: "x" },
  );
  expect(
    fields.map(({ name, type, value, origin, overrode }) => [name, type, value, origin, overrode]),
  ).toEqual([
    [
      "P",
      "port",
      "3",
      "s2",
      [
        { name: "PORT", value: "2", origin: "s1" },
        { name: "PORT", value: "1", origin: "s0" },
      ],
    ],
    ["HOST", "string", "h", "default", []],
    ["PIN", "string", "[redacted]", "s2", [{ name: "PIN", value: "[redacted]", origin: "s0" }]],
    ["N", "int", "x", "s2", []],
    ["NAME", "string", undefined, undefined, []],
    ["SPARE", "int", undefined, undefined, []],
  ]);
  expect(problems.map(({ name }) => name)).toEqual(["BadValue", "Missing"]);
  expect(unused.map(({ message }) => message)).toEqual([
    "HOTS is not a setting; did you mean HOST? (s0)",
  ]);
});

test("explains a list and each of its items", async () => {
  const { fields } = await explain({ a: list(int()) }, { A_0: 9 }, { A: "1,2" }, { A_1: 3 });
  expect(fields).toMatchObject([
    {
      name: "A",
      value: "1,3",
      origin: "s1, s2",
      overrode: [{ name: "A_0", origin: "s0" }],
      items: [
        { name: "A[0]", value: "1", origin: "s1" },
        {
          name: "A_1",
          value: "3",
          origin: "s2",
          overrode: [{ name: "A[1]", value: "2", origin: "s1" }],
        },
      ],
    },
  ]);
});

test("only peeks at values that lose or are unused", async () => {
  const opened = vi.fn();
  const getter = wrap(sources({ A: "1", B: "2" }, { A: "3" }), {
    get(key, options, next) {
      const entry = next(key, options);
      if (entry && !options.peek) opened(entry.value);
      return entry;
    },
  });
  await new Unmarshaller(getter).explain({ a: 0 });
  expect(opened.mock.calls).toEqual([["3"]]);
});

test("reports an outage as a problem, and claims no default", async () => {
  const { fields, problems } = await explain(
    { a: 1 },
    { name: "store", get: () => Promise.reject(new Error("refused")) },
  );
  expect(problems.map(({ message }) => message)).toEqual(["store: refused"]);
  expect(fields).toMatchObject([{ value: undefined, origin: undefined }]);
});
