import {
  boolean,
  chain,
  int,
  json,
  list,
  map,
  optional,
  port,
  prefixed,
  secret,
  string,
  Unmarshaller,
  variant,
  wrap,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { describe, expect, test } from "vitest";
import { scratch } from "../../file-watch/test/scratch.ts";
import { FORMATS } from "../test/formats.ts";
import { load, reportOf } from "../test/load.ts";

describe.for(FORMATS)("$format", ({ getter, text }) => {
  /** A source over the files `0`, `1` and so on. */
  function files(...documents) {
    const at = scratch(Object.fromEntries(documents.map((values, n) => [n, text(values)])));
    return getter({ path: documents.map((_, n) => at(String(n))) });
  }
  const servers = () => list({ host: string(), port: port({ default: 80 }) });

  test("groups and maps merge key by key, in any spelling", () => {
    const source = files(
      { db: { host: "a", max_conns: 1 }, labels: { x: "1", y: "2" } },
      { db: { "max-conns": 2 }, labels: { y: "3", z: "4" } },
      { db: {}, labels: {} },
    );
    expect(load(source, { db: { host: string(), maxConns: int() }, labels: map(int()) })).toEqual({
      db: { host: "a", maxConns: 2 },
      labels: { x: 1, y: 3, z: 4 },
    });
  });

  test("the entries of a map of groups merge too", () => {
    const source = files({ dbs: { eu: { host: "a", port: 1 } } }, { dbs: { eu: { port: 2 } } });
    expect(load(source, { dbs: map({ host: string(), port: port() }) })).toEqual({
      dbs: { eu: { host: "a", port: 2 } },
    });
  });

  test("entry names keep their spelling, and never merge with one another", () => {
    const names = [
      "app.kubernetes.io/name",
      "a.b",
      "a-b",
      "a_b",
      "A_B",
      "aB",
      "*",
      "/",
      "10",
      "x y",
    ];
    const labels = Object.fromEntries(names.map((name, n) => [name, n]));
    const hosts = { "a.example": { port: 1 }, "a-example": { port: 2 } };
    const shape = { labels: map(int()), hosts: map({ port: port() }) };
    expect(load(files({ labels, hosts }), shape)).toEqual({ labels, hosts });
  });

  test("a map takes nothing from an object beside it whose name starts the same", () => {
    const values = { labels: { a: "x" }, labelsMeta: { b: { c: "y" } } };
    expect(load(files(values), { labels: map(string()), labelsMeta: json() })).toEqual(values);
    const stray = files({ db: { a: { host: "x" } }, db_backup: { host: "y" } });
    expect(reportOf(stray, { db: map({ host: string() }) })).toMatch(/backup.*0:2/i);
  });

  test("a later list replaces an earlier one, even when it is empty", () => {
    const shape = { servers: servers(), tags: ["default"] };
    const base = { servers: [{ host: "a", port: 1 }, { host: "b" }], tags: ["x", "y"] };
    expect(load(files(base, { servers: [{ host: "c" }], tags: [] }), shape)).toEqual({
      servers: [{ host: "c", port: 80 }],
      tags: [],
    });
  });

  test("an item is never split or trimmed", () => {
    const values = { tags: ["a,b", " c "], grid: [[1, 2], [], [3]] };
    expect(load(files(values), { tags: list(string()), grid: list(list(int())) })).toEqual(values);
  });

  test("a variable overrides one item or entry", () => {
    const file = files({ servers: [{ host: "a", port: 1 }, { host: "b" }], labels: { team: "x" } });
    const source = chain(file, envGetter({ env: { SERVERS_0_HOST: "c", LABELS_TEAM: "y" } }));
    expect(load(source, { servers: servers(), labels: map(string()) })).toEqual({
      servers: [
        { host: "c", port: 1 },
        { host: "b", port: 80 },
      ],
      labels: { team: "y" },
    });
  });

  test("json() takes a whole subtree, or one value with its type", () => {
    const values = { a: { x: [1, true, "2"], "y.z": {} }, b: [], c: {}, d: 5, e: false };
    const shape = { a: json(), b: json(), c: json(), d: json(), e: json() };
    expect(load(files({ a: { old: 1 } }, values), shape)).toEqual(values);
  });

  test("__proto__ is ordinary text", () => {
    const values = JSON.parse(
      '{"m":{"__proto__":"a","constructor":"b"},"j":{"__proto__":{"x":1}}}',
    );
    const config = load(files(values), { m: map(string()), j: json() });
    expect(JSON.stringify(config)).toBe(JSON.stringify(values));
    expect(reportOf(files(values.j))).toMatch(/proto/i);
    expect({}.x).toBeUndefined();
  });

  test("an object or a list where one value belongs is an error, not a default", () => {
    const lax = (values) => () => new Unmarshaller(files(values)).unmarshalSync({ host: "x" });
    expect(lax({ host: { name: "a" } })).toThrow(/0:1/);
    expect(lax({ host: ["a"] })).toThrow(/0:1/);
  });

  test("one value or a list where a group belongs is not ignored", () => {
    const shape = { db: { host: "x" } };
    expect(reportOf(files({ db: "a" }), shape)).toContain("0:1");
    expect(reportOf(files({ db: [{ host: "a" }] }), shape)).toContain("0:1");
  });

  test("one value where a group belongs gets a hint without strict", async () => {
    const { warnings } = await new Unmarshaller(files({ db: "a" })).explain({ db: { host: "x" } });
    expect(warnings).toEqual([expect.stringMatching(/^DB names a group.*0:1/)]);
  });

  test("an optional group appears only with one of its keys", () => {
    const shape = { a: optional({ n: 1 }), b: optional({ n: 1 }) };
    expect(load(files({ a: { n: 2 } }), shape)).toEqual({ a: { n: 2 }, b: undefined });
  });

  test("a bad value and each unused key have their line", () => {
    const source = files({ port: "80abc", db: { hots: "a" }, servers: [{ host: "a", prot: 1 }] });
    const report = reportOf(source, { port: port(), db: { host: "x" }, servers: servers() });
    expect(report).toMatch(/"80abc".*0:1/);
    expect(report).toMatch(/hots.*0:2/i);
    expect(report).toMatch(/prot.*0:3/i);
  });

  test("a secret inside a list is not shown by explain", async () => {
    const source = files({ users: [{ name: "a", pin: "hunter2" }] });
    const explanation = await new Unmarshaller(source).explain({
      users: list({ name: string(), pin: secret() }),
    });
    expect(explanation.problems).toEqual([]);
    expect(JSON.stringify(explanation)).not.toContain("hunter2");
  });

  test("a field with env is set by its path or by that name", () => {
    const shape = { editor: { path: string({ env: "SHOP_PATH" }) } };
    const expected = { editor: { path: "/a" } };
    expect(load(files(expected), shape)).toEqual(expected);
    expect(load(files({ SHOP_PATH: "/a" }), shape)).toEqual(expected);
    const env = envGetter({ env: { EDITOR_PATH: "/b" } });
    expect(load(chain(files(expected), env), shape)).toEqual(expected);
  });

  test("an old name and a deprecated key are read, with a hint that has their line", async () => {
    const shape = { workers: int({ formerly: "pool.size" }), old: int({ deprecated: "drop it" }) };
    const source = files({ old: 1, pool: { size: 2 } });
    const { fields, warnings, unused } = await new Unmarshaller(source).explain(shape);
    expect(fields).toMatchObject([{ value: "2" }, { value: "1" }]);
    expect(warnings).toEqual([
      expect.stringMatching(/is an old name.*0:2/),
      expect.stringMatching(/is deprecated: drop it.*0:1/),
    ]);
    expect(unused).toEqual([]);
  });

  test("defaultFrom and requiredWhen see the document's values", () => {
    const shape = {
      stage: string(),
      secure: boolean({ defaultFrom: ({ stage }) => stage === "live" }),
      dsn: optional(string(), { requiredWhen: ({ secure }) => secure }),
    };
    expect(load(files({ stage: "live", dsn: "a" }), shape)).toMatchObject({ secure: true });
    expect(load(files({ stage: "live", secure: false }), shape)).toMatchObject({ secure: false });
    expect(reportOf(files({ stage: "live" }), shape)).toMatch(/DSN +is required/);
  });

  test("a variant is an object, whose case a later source may change", () => {
    const store = () => variant("driver", { s3: { bucket: string() }, local: { dir: "data" } });
    const s3 = { driver: "s3", bucket: "b" };
    const local = { driver: "local", dir: "data" };
    const base = { main: s3, copies: [s3, { driver: "local" }], named: { "a.b": s3 } };
    const shape = { main: store(), copies: list(store()), named: map(store()) };
    expect(load(files(base, { main: { driver: "local" } }), shape)).toEqual({
      main: local,
      copies: [s3, local],
      named: { "a.b": s3 },
    });
    expect(reportOf(files({ ...base, main: { driver: "s4" } }), shape)).toMatch(/"s4".*0:1/);
  });

  test("sensitive decides whether a bad value is quoted", () => {
    const shape = { pin: int({ sensitive: true }), token: int({ sensitive: false }) };
    const report = reportOf(files({ pin: "hunter2", token: "bearer" }), shape);
    expect(report).toMatch(/the value is not an integer.*0:1/);
    expect(report).toContain('"bearer"');
  });

  test("middleware sees every value, in lists and maps too", () => {
    const values = { a: "enc:1", tags: ["enc:2"], servers: [{ host: "enc:3" }], m: { k: "enc:4" } };
    const source = wrap(files(values), {
      get(key, options, next) {
        const entry = next(key, options);
        return entry?.value.startsWith("enc:") ? { ...entry, value: entry.value.slice(4) } : entry;
      },
    });
    const shape = { a: int(), tags: list(int()), servers: list({ host: int() }), m: map(int()) };
    expect(load(source, shape)).toEqual({ a: 1, tags: [2], servers: [{ host: 3 }], m: { k: 4 } });
  });

  test("a prefix reads one object", () => {
    const app = { tags: ["a"], m: { "a.b": "c" } };
    const source = prefixed(files({ app, other: 1 }), "app");
    expect(load(source, { tags: list(string()), m: map(string()) })).toEqual(app);
  });
});
