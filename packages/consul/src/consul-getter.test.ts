import { int, Key, list, map, port, secret, string, Unmarshaller } from "@flatpack/core";
import {
  type ConsulServer,
  isAvailable,
  startConsul,
  startProxy,
  until,
} from "@flatpack/test-servers";
import { conformance, type Factory } from "@flatpack/testkit";
import Consul from "consul";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { EVERY_CLAIM } from "../../testkit/test/every-claim.ts";
import { contents, during, failureOf, open, requestsOf } from "../test/fixtures.ts";
import { consulGetter } from "./index.ts";

describe.skipIf(!(await isAvailable("consul")))("on a real Consul", () => {
  let consul: ConsulServer;
  let address: string;
  beforeAll(async () => {
    consul = await startConsul();
    address = consul.address;
  });
  beforeEach(() => consul.clear(""));
  afterAll(() => consul?.stop());

  describe("conformance", () => {
    const factory: Factory = async ({ values, prefix }) => {
      await consul.put(values);
      const proxy = await startProxy(consul.port);
      const disturb = (mode: "refuse" | "swallow") => () => {
        proxy.mode = mode;
        proxy.cut();
        return () => {
          proxy.mode = "pass";
          proxy.cut();
        };
      };
      return {
        getter: consulGetter({ address: proxy.address, prefix }),
        set: (name, value) => consul.put({ [name]: value ?? null }),
        interrupt: disturb("refuse"),
        stall: disturb("swallow"),
        dispose: proxy.stop,
      };
    };
    for (const { name, skip, run } of conformance(factory, EVERY_CLAIM)) if (!skip) test(name, run);
  });

  test("a load of any size is one request, and the next reuses its connection", async () => {
    const many = Array.from({ length: 200 }, (_, at) => [`field${at}`, `value ${at}`]);
    await consul.put({
      ...Object.fromEntries(many.map(([name, value]) => [`app/${name}`, value])),
      "app/database/max-conns": "20",
      "app/DATABASE_PASSWORD": "hunter2",
      "app/labels/team": "core",
      "app/servers/0/host": "one",
    });
    const proxy = await during(startProxy(consul.port));
    const unmarshaller = new Unmarshaller(open({ address: proxy.address, prefix: "app" }));
    const shape = {
      ...Object.fromEntries(many.map(([name]) => [name, string()])),
      database: { maxConns: int(), password: secret() },
      labels: map(string()),
      servers: list({ host: string() }),
    };
    const config = await unmarshaller.unmarshal(shape);
    expect(config).toMatchObject({
      ...Object.fromEntries(many),
      database: { maxConns: 20 },
      labels: { team: "core" },
      servers: [{ host: "one" }],
    });
    expect(config.database.password.reveal()).toBe("hunter2");
    expect(requestsOf(proxy)).toHaveLength(1);
    await unmarshaller.unmarshal(shape);
    expect(requestsOf(proxy)).toHaveLength(2);
    expect(proxy.connections()).toBe(1);
  });

  test("a load that races transactions sees all of one or none", async () => {
    const getter = open({ address, prefix: "app" });
    const write = (n: number) => consul.put({ "app/a": `${n}`, "app/z": `${n}` });
    await write(0);
    const writing = (async () => {
      for (let n = 1; n <= 40; n++) await write(n);
    })();
    const seen: Record<string, string>[] = [];
    while (seen.at(-1)?.a !== "40") seen.push(await contents(getter));
    await writing;
    expect(seen.filter(({ a, z }) => a !== z)).toEqual([]);
    expect(new Set(seen.map(({ a }) => a)).size).toBeGreaterThan(2);
  });

  test("an error gives the full key as its place", async () => {
    await consul.put({ "team/app/database/port": "80abc" });
    const unmarshaller = new Unmarshaller(open({ address, prefix: "team/app" }));
    await expect(unmarshaller.unmarshal({ database: { port: port() } })).rejects.toMatchObject({
      errors: [{ name: "BadValue", origin: "team/app/database/port" }],
    });
  });

  test("folders are not keys, an empty value is one, and a key may also be a folder", async () => {
    await consul.put({
      app: "outside",
      "app2/db": "outside",
      "app/": "",
      "app/db/": "a folder's own value",
      "app/db": "main",
      "app/db/host": "db1",
      "app/blank": "",
    });
    const found = await contents(open({ address, prefix: "/app//" }));
    expect(found).toEqual({ db: "main", "db/host": "db1", blank: "" });
  });

  test.each(["my app", "a#b?c", "50%+1", "a%2Fb", "設定"])(
    "the prefix %s works",
    async (prefix) => {
      await consul.put({ [`${prefix}/host`]: "db1", "a/b/host": "other" });
      expect(await contents(open({ address, prefix }))).toEqual({ host: "db1" });
    },
  );

  test("bytes that are not UTF-8 fail only the field that reads them", async () => {
    await consul.put({ "app/name": Buffer.from("café", "latin1"), "app/mark": "\uFFFD" });
    const getter = open({ address, prefix: "app" });
    const unmarshaller = new Unmarshaller(getter);
    expect(await unmarshaller.unmarshal({ mark: string() })).toEqual({ mark: "\uFFFD" });
    await expect(unmarshaller.unmarshal({ name: "default" })).rejects.toMatchObject({
      errors: [{ name: "BadValue", reason: "is not UTF-8 text", origin: "app/name" }],
    });
    expect(await getter.get(new Key(["name"]), { peek: true })).toMatchObject({ sensitive: true });
  });

  test("a value of Consul's largest size is read whole", async () => {
    const value = "x".repeat(512 * 1024);
    await consul.request("PUT", "/v1/kv/app/big", value);
    expect((await contents(open({ address, prefix: "app" }))).big).toBe(value);
  });

  test.each([{}, { "app/": "" }])("a prefix that holds only %j gives a warning", async (values) => {
    await consul.put({ ...values, "app2/host": "other" });
    const warn = vi.fn();
    expect(await contents(open({ address, prefix: "app" }), { warn })).toEqual({});
    expect(warn.mock.calls).toEqual([[`consul:app/ holds no keys at ${address}`]]);
  });

  test("strict refuses an unused key under a prefix, but not in the whole store", async () => {
    await consul.put({ "app/host": "db1", "app/hots": "db2" });
    const strict = (prefix: string) =>
      new Unmarshaller(open({ address, prefix }), { strict: true });
    await expect(strict("app").unmarshal({ host: "" })).rejects.toMatchObject({
      errors: [{ name: "UnknownKey", origin: "app/hots" }],
    });
    expect(await strict("").unmarshal({ app: { host: "" } })).toEqual({ app: { host: "db1" } });
  });

  test("an empty store read whole is empty", async () => {
    expect(await contents(open({ address }))).toEqual({});
  });

  test("CONSUL_HTTP_ADDR works with and without a scheme", async () => {
    await consul.put({ "app/host": "db1" });
    for (const value of [address, `127.0.0.1:${consul.port}`]) {
      vi.stubEnv("CONSUL_HTTP_ADDR", value);
      expect(await contents(open({ prefix: "app" }))).toEqual({ host: "db1" });
    }
  });

  test.each([
    [{ datacenter: "dc1" }, ["&dc=dc1&consistent=1", "&dc=dc1"]],
    [{ consistency: "stale" }, ["&stale=1", "&stale=1"]],
    [{ consistency: "consistent" }, ["&consistent=1", "&consistent=1"]],
    [{ consistency: "default", datacenter: undefined }, ["&consistent=1", ""]],
  ] as const)("with %j two loads ask for %j", async (options, queries) => {
    await consul.put({ "app/host": "db1" });
    const proxy = await during(startProxy(consul.port));
    const getter = open({ ...options, address: proxy.address, prefix: "app" });
    for (const _ of queries) expect(await contents(getter)).toEqual({ host: "db1" });
    expect(requestsOf(proxy)).toEqual(queries.map((query) => `/v1/kv/app/?recurse=true${query}`));
  });

  test("an unknown datacenter is named as the cause", async () => {
    const error = await failureOf(open({ address, datacenter: "nowhere" }), 1500);
    expect(error.message).toContain("No path to datacenter");
  });

  test("a namespace is sent, and a server without namespaces says so", async () => {
    const proxy = await during(startProxy(consul.port));
    vi.stubEnv("CONSUL_NAMESPACE", "theirs");
    for (const namespace of ["mine", undefined]) {
      const error = await failureOf(open({ address: proxy.address, prefix: "app", namespace }));
      expect(error.message).toMatch(/HTTP 400.*Enterprise/);
    }
    expect(proxy.sent().match(/(?<=x-consul-namespace: )\w+/g)).toEqual(["mine", "theirs"]);
  });

  test("a wrong base path is an error, not an empty prefix", async () => {
    const error = await failureOf(open({ address: `${address}/wrong`, prefix: "app" }));
    expect(error.message).toContain(`${address}/wrong: the server is not Consul`);
  });

  test("more loads at once than Consul allows connections all succeed, and few stay open", async () => {
    await consul.put({ "app/host": "db1" });
    const proxy = await during(startProxy(consul.port));
    const getter = open({ address: proxy.address, prefix: "app" });
    const deadline = Date.now() + 40_000;
    const loads = await Promise.all(
      Array.from({ length: 250 }, () => contents(getter, { deadline })),
    );
    expect(loads).toEqual(Array(250).fill({ host: "db1" }));
    await until("idle connections to close", () => proxy.open() <= 4);
    await getter.close?.();
    await until("all connections to close", () => proxy.open() === 0, 10_000);
  });

  test("close() ends the watch on a supplied client and leaves the client open", async () => {
    await consul.put({ "app/host": "db1" });
    const proxy = await during(startProxy(consul.port));
    const client = new Consul({ host: "127.0.0.1", port: proxy.port });
    const destroy = vi.spyOn(client, "destroy");
    const getter = open({ client, prefix: "app" });
    getter.watch?.(vi.fn(), vi.fn());
    await until("a blocking query", () => proxy.sent().includes("index="));
    expect(await contents(getter)).toEqual({ host: "db1" });
    await getter.close?.();
    await until("the blocking query to end", () => proxy.open() === 1, 10_000);
    expect(await client.kv.get("app/host")).toMatchObject({ Value: "db1" });
    expect(proxy.connections()).toBe(2);
    expect(destroy).not.toHaveBeenCalled();
    client.destroy();
  });
});
