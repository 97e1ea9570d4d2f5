import { expect, test } from "vitest";
import { load } from "../../../test/loading.ts";
import { Key } from "../../index.ts";

const shape = { db: { host: "localhost" } };
const nested = { db: { host: "db1" } };
const get = ({ path }) => path.reduce((inner, name) => inner?.[name], nested);

test("a source that fails on a group's own name still supplies its fields", () => {
  expect(load(shape, { get, keys: () => [new Key(["db", "host"])] })).toEqual(nested);
});

test("a source that fails to list its keys still supplies a group", () => {
  expect(load(shape, { get, keys: () => JSON.parse("") })).toEqual(nested);
});
