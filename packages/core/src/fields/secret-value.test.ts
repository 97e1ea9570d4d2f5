import assert from "node:assert";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { renderings } from "../../test/loading.ts";
import { Secret } from "../index.ts";

test.each([
  ["strings", () => "hunter2", "hunter3"],
  ["a number and its text", () => 1, "1"],
  ["URLs", () => new URL("pg://u:a@db"), new URL("pg://u:b@db")],
  ["dates", () => new Date(1), new Date(2)],
  ["lists", () => ["a", "b"], ["b", "a"]],
  ["groups", () => ({ key: new Secret("a") }), { key: new Secret("b") }],
  ["bytes", () => Buffer.from("a"), Buffer.from("b")],
])("%s compare by value", (_, make, other) => {
  expect({ a: new Secret(make()) }).toStrictEqual({ a: new Secret(make()) });
  expect({ a: new Secret(make()) }).not.toEqual({ a: new Secret(other) });
  expect({ a: new Secret(make()) }).not.toMatchObject({ a: new Secret(other) });
  assert.deepStrictEqual(new Secret(make()), new Secret(make()));
  assert.notDeepStrictEqual(new Secret(make()), new Secret(other));
});

test("a value whose content cannot be seen equals only itself", () => {
  class Opaque {}
  const value = new Opaque();
  expect(new Secret(value)).toEqual(new Secret(value));
  expect(new Secret(value)).not.toEqual(new Secret(new Opaque()));
});

test("the value is in no rendering, after a spread or in a failed comparison", () => {
  const secret = new Secret("hunter2");
  const failed = new assert.AssertionError({
    actual: secret,
    expected: new Secret("x"),
    operator: "deepStrictEqual",
  });
  const shown = [
    renderings(secret),
    renderings({ ...secret }),
    renderings(structuredClone(secret)),
    inspect(secret, { customInspect: false, showHidden: true, getters: true }),
    failed.message,
  ];
  expect(shown.join()).not.toContain("hunter2");
});
