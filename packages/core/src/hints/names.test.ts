import { expect, test } from "vitest";
import { explain, load, sources, warningsOf } from "../../test/loading.ts";
import {
  describe,
  group,
  int,
  list,
  optional,
  prefixed,
  secret,
  string,
  Unmarshaller,
} from "../index.ts";

const shape = { pool: { workers: int({ default: 4, formerly: ["THREADS"] }) } };
const RENAME = "THREADS is an old name: rename it to POOL_WORKERS (s0)";

test("a former name is read last, with a hint that gives the new one", async () => {
  expect(warningsOf(shape, { THREADS: "2" })).toEqual([RENAME]);
  expect(await explain(shape, { THREADS: "2" })).toMatchObject({
    fields: [{ value: "2" }],
    warnings: [RENAME],
  });
  expect(load(shape, { THREADS: "2", POOL_WORKERS: "3" }).pool.workers).toBe(3);
  expect(describe(shape)).toMatchObject([
    { name: "POOL_WORKERS", formerly: ["THREADS"], aliases: [] },
  ]);
});

test("a former name in a later source wins, under that source's prefix", () => {
  const later = prefixed(sources({ APP_THREADS: "2" }), "APP");
  expect(warningsOf(shape, { POOL_WORKERS: "3" }, later)).toEqual([
    "APP_THREADS is an old name: rename it to APP_POOL_WORKERS (s0)",
  ]);
});

test("a group's former name covers its fields", async () => {
  const moved = { database: group({ host: string(), ports: list(int()) }, { formerly: "DB" }) };
  const { fields, warnings } = await explain(moved, { DB_HOST: "h", DB_PORTS_0: "1" });
  expect(fields.map(({ value }) => value)).toEqual(["h", "1"]);
  expect(warnings).toEqual([
    "DB_HOST is an old name: rename it to DATABASE_HOST (s0)",
    "DB_PORTS_0 is an old name: rename it to DATABASE_PORTS_0 (s0)",
  ]);
});

test("a deprecated field or group has one hint, and only when it is set", () => {
  const old = {
    token: optional(secret(), { deprecated: "use a role" }),
    cache: group({ size: 1, ttl: 1 }, { deprecated: "there is no cache" }),
  };
  expect(warningsOf(old, {})).toEqual([]);
  expect(warningsOf(old, { TOKEN: "abcd", CACHE_SIZE: "2", CACHE_TTL: "2" })).toEqual([
    "TOKEN is deprecated: use a role (s0)",
    "CACHE_SIZE is deprecated: there is no cache (s0)",
  ]);
  expect(describe(old).map(({ deprecated }) => deprecated)).toEqual([
    "use a role",
    "there is no cache",
    "there is no cache",
  ]);
});

test("these hints fail only a pedantic load", () => {
  const run = (strict) =>
    new Unmarshaller(sources({ THREADS: "2" }), { strict, onWarning() {} }).unmarshalSync(shape);
  expect(run(true).pool.workers).toBe(2);
  expect(() => run("pedantic")).toThrow("is an old name");
});
