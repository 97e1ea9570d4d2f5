import { describe, expect, it } from "vitest";
import { REALISTIC } from "./apps.ts";
import { holds } from "./check.ts";
import { measureCold, measureWarm } from "./measure.ts";
import { formatRow } from "./row.ts";

const options = { quick: true, cpu: false };
const exporting = (value, values) => ({
  code: `export const load = () => ${value};`,
  env: { ONLY: "1" },
  check: holds(values),
});

describe.each([
  ["cold", async (contenders) => measureCold(contenders, "mjs", options)],
  ["warm", (contenders) => measureWarm(contenders, options)],
])("a %s measurement", (_, measure) => {
  it("gives each contender a process and an environment of its own, and no loader", async () => {
    const alone = (name) =>
      exporting(
        `[globalThis.owner ??= "${name}", process.env.ONLY, !process.env.PATH, process.execArgv]`,
        [name, "1", true],
      );
    const figures = await measure({ a: alone("a"), b: alone("b") });
    expect(Object.keys(figures)).toEqual(["a", "b"]);
  });

  it("refuses a wrong result", async () => {
    await expect(measure({ a: exporting("Promise.resolve(1)", [2]) })).rejects.toThrow("1");
  });

  it("fails when a contender ends early", async () => {
    await expect(measure({ a: exporting("process.exit(3)", []) })).rejects.toThrow(
      /failed|crashed/,
    );
  });
});

it("has a realistic app with 25 defaults and 60 unrelated variables", () => {
  expect(REALISTIC.fields.filter(({ isDefault }) => isDefault)).toHaveLength(25);
  expect(Object.keys(REALISTIC.env)).toHaveLength(25 + 60);
});

it.each([
  [1, "| w | 1× | ≤ 1×: met | f |"],
  [1.001, "| w | 1× | ≤ 1×: **missed** | f |"],
  [Number.NaN, "| w | NaN× | ≤ 1×: **missed** | f |"],
  ["out of memory", "| w | out of memory | ≤ 1×: **missed** | f |"],
])("judges the result %s", (result, line) => {
  expect(formatRow({ work: "w", figures: "f", result, target: 1, unit: "×" })).toBe(line);
});
