import { expect, test } from "vitest";
import { load } from "../../test/loading.ts";
import { int, json, list, map, optional } from "../index.ts";

const EMPTY = { allowEmpty: true };

test("with allowEmpty, a later source unsets a value", () => {
  const shape = { a: optional(int(EMPTY)), b: optional(json(EMPTY)) };
  expect(load(shape, { A: "1", B: "[]" }, { A: "", B: "" })).toStrictEqual({
    a: undefined,
    b: undefined,
  });
});

test("an empty string inside JSON stays the value of a json() field", () => {
  const item = () => optional(json(EMPTY));
  const shape = { a: map(item()), b: list({ note: item() }) };
  expect(load(shape, { A: '{"eu":""}', B: '[{"note":""}]' })).toEqual({
    a: { eu: "" },
    b: [{ note: "" }],
  });
});
