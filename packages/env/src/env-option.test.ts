import {
  chain,
  describe,
  group,
  int,
  list,
  map,
  objectGetter,
  optional,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { expect, test } from "vitest";
import { envGetter } from "./index.ts";

const pedantic = (...getters) => new Unmarshaller(chain(...getters), { strict: "pedantic" });
const load = (shape, env, prefix) => pedantic(envGetter({ env, prefix })).unmarshalSync(shape);

const shape = { path: string({ env: "SHOP_PATH", default: "/" }) };

test("the environment supplies the field by that variable alone", () => {
  expect(load(shape, { PATH: "/bin" })).toEqual({ path: "/" });
  expect(load(shape, { PATH: "/bin", SHOP_PATH: "/shop" })).toEqual({ path: "/shop" });
});

test("no group's or source's prefix applies", () => {
  expect(load({ editor: shape }, { SHOP_PATH: "/shop" }, "APP")).toEqual({
    editor: { path: "/shop" },
  });
  expect(load({ a: int({ env: "APP_B" }) }, { APP_B: "1" }, "APP")).toEqual({ a: 1 });
  expect(() => load(shape, { APP_PATH: "/x" }, "APP")).toThrow("APP_PATH");
});

test("letter case is kept, and the first that is set wins", () => {
  const proxy = {
    a: string({ env: ["no_proxy", "NO_PROXY"] }),
    b: optional(string({ env: "myVar" })),
  };
  expect(load(proxy, { no_proxy: "x", NO_PROXY: "y", myVar: "z" })).toEqual({ a: "x", b: "z" });
  expect(load(proxy, { no_proxy: "", NO_PROXY: "y" })).toEqual({ a: "y", b: undefined });
});

test("a variable that differs only in case is hinted at, not read", () => {
  expect(() => load(shape, { shop_path: "/x" })).toThrow("is shop_path a typo?");
});

test("__proto__ is an ordinary name", () => {
  expect(load({ a: optional(string({ env: "__proto__" })) }, {})).toEqual({ a: undefined });
});

test("fields may share a variable", () => {
  const shared = { a: int({ env: "N" }), b: string({ env: "N" }), n: int() };
  expect(load(shared, { N: "1" })).toEqual({ a: 1, b: "1", n: 1 });
});

test("other sources supply it by its path, or by that name", () => {
  const nested = { editor: shape };
  for (const values of [{ editor: { path: "/x" } }, { SHOP_PATH: "/x" }]) {
    expect(pedantic(objectGetter(values)).unmarshalSync(nested).editor.path).toBe("/x");
  }
});

test("wrappers, lists, maps and groups take it", () => {
  const all = {
    password: secret(string(), { env: "PGPASSWORD" }),
    hosts: list(string(), { env: "PGHOSTS" }),
    labels: map(string(), { env: "TAGS" }),
    cache: group({ maxSize: 1 }, { env: "REDIS" }),
  };
  const config = load(all, {
    PGPASSWORD: "p",
    PGHOSTS_0: "a",
    TAGS_X: "1",
    REDIS_MAX_SIZE: "2",
    CACHE_MAX_SIZE: "3",
  });
  expect({ ...config, password: config.password.reveal() }).toEqual({
    password: "p",
    hosts: ["a"],
    labels: { X: "1" },
    cache: { maxSize: 2 },
  });
});

test("errors, describe and explain use that name", async () => {
  const required = { db: { size: int({ env: "pool_size" }) } };
  expect(() => load(required, {}, "APP")).toThrow("pool_size  is required");
  expect(() => load(required, { pool_size: "x" })).toThrow('pool_size  "x" is not');
  expect(describe(required)).toMatchObject([
    { name: "pool_size", env: ["pool_size"], path: "db.size" },
  ]);
  const { fields } = await pedantic(envGetter({ env: { pool_size: "1" } })).explain(required);
  expect(fields).toMatchObject([{ name: "pool_size", value: "1", origin: "env" }]);
});

test("a variable named as a credential is withheld", () => {
  expect(() => load({ a: int({ env: "DB_PASSWORD" }) }, { DB_PASSWORD: "hunter2" })).toThrow(
    "the value is not",
  );
});

test("an item cannot have one, and it must be a name", () => {
  expect(() => describe({ a: list({ b: int({ env: "B" }) }) })).toThrow("one name for every item");
  expect(() => describe({ a: int({ env: "" }) })).toThrow("not the name of a variable");
});
