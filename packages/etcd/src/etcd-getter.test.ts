import { BadValue, Key } from "@flatpack/core";
import { type EtcdServer, isAvailable, startEtcd, startProxy } from "@flatpack/test-servers";
import { conformance, type Factory } from "@flatpack/testkit";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { EVERY_CLAIM } from "../../testkit/test/every-claim.ts";
import { calls } from "../test/admin.ts";
import { bareClient, load, source } from "../test/fixtures.ts";
import { etcdGetter } from "./etcd-getter.ts";

describe.skipIf(!(await isAvailable("etcd")))("on a real etcd", () => {
  let server: EtcdServer;
  let hosts: string;
  beforeAll(async () => {
    server = await startEtcd();
    hosts = server.address;
  });
  beforeEach(() => server.clear(""));
  afterAll(() => server.stop());

  describe("conformance", () => {
    const factory: Factory = async ({ values, prefix }) => {
      await server.put(values);
      const proxy = await startProxy(server.port);
      return {
        getter: etcdGetter({ hosts: proxy.address, prefix }),
        set: (name, value) => server.put({ [name]: value ?? null }),
        interrupt() {
          proxy.mode = "refuse";
          proxy.cut();
          return () => {
            proxy.mode = "pass";
          };
        },
        stall() {
          server.freeze();
          return () => server.thaw();
        },
        dispose() {
          server.thaw();
          return proxy.stop();
        },
      };
    };
    for (const { name, skip, run } of conformance(factory, EVERY_CLAIM)) if (!skip) test(name, run);
  });

  test.each([
    ["app", { "app/a": "1" }],
    ["app/", { "app/a": "1" }],
    ["/app", { "/app/b": "2" }],
    ["/", { "/app/b": "2", "/app2/e": "5" }],
    ["é #?%", { "é #?%/f": "6" }],
  ])("the prefix %j works as typed, and origins are full keys", async (prefix, expected) => {
    await server.put({
      "app/a": "1",
      "/app/b": "2",
      "app2/c": "3",
      app: "4",
      "/app2/e": "5",
      "é #?%/f": "6",
    });
    expect(await load(source({ hosts, prefix }))).toEqual(expected);
  });

  test("with no prefix it reads the whole store, which is not the app's alone", async () => {
    await server.put({ "/db/host": "a", PORT: "1" });
    const getter = source({ hosts });
    expect(await getter.get(new Key(["db", "host"]))).toEqual({ value: "a", origin: "/db/host" });
    expect(await getter.get(new Key(["port"]))).toEqual({ value: "1", origin: "PORT" });
    expect(getter.exclusive).toBe(false);
    expect(source({ hosts, prefix: "/" }).exclusive).toBe(false);
    expect(source({ hosts, prefix: "app" }).exclusive).toBe(true);
  });

  test("folder entries are not keys, and __proto__ is one", async () => {
    await server.put({ "app/": "", "app/db/": "dir", "app/db/host": "a", "app/__proto__": "b" });
    expect(await load(source({ hosts, prefix: "app" }))).toEqual({
      "app/db/host": "a",
      "app/__proto__": "b",
    });
  });

  test("a prefix that holds nothing gives a warning", async () => {
    await server.put({ "/app/a": "1", "app/": "" });
    const warn = vi.fn();
    await load(source({ hosts, prefix: "/app" }), { warn });
    expect(warn).not.toHaveBeenCalled();
    expect(await load(source({ hosts, prefix: "app" }), { warn })).toEqual({});
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      `etcd:app/ holds no keys at 127.0.0.1:${server.port}`,
    );
  });

  test("a value that is not UTF-8 fails only the field that reads it", async () => {
    await server.put({ "app/blob": Buffer.of(0x63, 0xe9), "app/mark": "\ufeff\ufffd" });
    const getter = source({ hosts, prefix: "app" });
    expect(await getter.get(new Key(["mark"]))).toHaveProperty("value", "\ufeff\ufffd");
    const error = await Promise.resolve(getter.get(new Key(["blob"]))).catch((reason) => reason);
    expect(error).toBeInstanceOf(BadValue);
    expect(error).toMatchObject({ variable: "BLOB", origin: "app/blob" });
    expect(await getter.get(new Key(["blob"]), { peek: true })).toHaveProperty("sensitive", true);
  });

  test("a key that is not UTF-8 is skipped with a warning", async () => {
    await server.put({ "app/a": "1" });
    await bareClient({ hosts }).put(Buffer.from("app/caf\xe9", "latin1")).value("2");
    const warn = vi.fn();
    expect(await load(source({ hosts, prefix: "app" }), { warn })).toEqual({ "app/a": "1" });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/app\/caf.* not UTF-8/));
  });

  test("a load of 200 keys is one request", async () => {
    const values = Object.fromEntries(
      Array.from({ length: 200 }, (_, at) => [`app/k${at}`, `${at}`]),
    );
    await server.put(values);
    const before = await calls(server, "Range");
    expect(await load(source({ hosts, prefix: "app" }))).toEqual(values);
    expect((await calls(server, "Range")) - before).toBe(1);
  });

  test("a load that races transactions sees all of one or none", async () => {
    const getter = source({ hosts, prefix: "app" });
    const seen = new Set<string | undefined>();
    for (let turn = 0; turn < 50; turn++) {
      const write = server.put({ "app/a": `${turn}`, "app/z": `${turn}` });
      for (const values of await Promise.all([load(getter), load(getter), load(getter)])) {
        expect(values["app/a"]).toBe(values["app/z"]);
        seen.add(values["app/a"]);
      }
      await write;
    }
    expect(seen.size).toBeGreaterThan(10);
  });
});

test("the identity tells sources apart, and holds no credential", () => {
  const auth = { username: "reader", password: "hunter2" };
  const identities = [{}, { hosts: "other" }, { prefix: "other" }].map(
    (other) => source({ hosts: "a,b", prefix: "app", auth, ...other }).identity,
  );
  expect(new Set(identities).size).toBe(3);
  expect(identities.join()).not.toMatch(/hunter2|reader/);
});
