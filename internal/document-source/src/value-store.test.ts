import { chain, int, Key, objectGetter, port, SourceError, Unmarshaller } from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { isAvailable, startConsul, startEtcd } from "@flatpack/test-servers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { consulGetter } from "../../../packages/consul/src/index.ts";
import { etcdGetter } from "../../../packages/etcd/src/index.ts";
import { yamlGetter } from "../../../packages/yaml/src/index.ts";
import { eventually, live } from "../../file-watch/test/live.ts";
import { FORMATS } from "../test/formats.ts";
import { load, refusalOf, reportOf } from "../test/load.ts";

const holding = (entry) => ({ name: "vault", get: () => entry });

test.for(FORMATS)("$format in a variable loads at once, with its line", ({ getter, text }) => {
  const env = { APP_CONFIG: `\ufeff${text({ host: "a", port: "x" }).replaceAll("\n", "\r\n")}` };
  const source = getter({ source: envGetter({ env }), key: "APP_CONFIG" });
  expect(load(source, { host: "", port: "" })).toEqual({ host: "a", port: "x" });
  expect(reportOf(source, { host: "", port: port() })).toContain("env APP_CONFIG:2");
});

test.for([{}, { doc: "" }])("a key that is unset is an error, unless optional: %j", (values) => {
  const options = { source: objectGetter(values, { name: "app" }), key: new Key(["doc"]) };
  expect(refusalOf(yamlGetter(options))).toMatchObject({ message: "app doc: is not set" });
  expect(load(yamlGetter({ ...options, optional: true }), { n: 1 })).toEqual({ n: 1 });
});

test("every value of a sensitive document is withheld", async () => {
  const source = holding({
    value: "port: hunter2\nhosts: [hunter3]\nname: hunter4",
    sensitive: true,
  });
  const shape = { port: port(), hosts: [1], name: "" };
  const explanation = await new Unmarshaller(yamlGetter({ source, key: "doc" })).explain(shape);
  expect(explanation.problems).toHaveLength(2);
  expect(JSON.stringify(explanation)).not.toContain("hunter");
});

test("the source gets the load's options, and its doubts are passed on", () => {
  const get = vi.fn(() => ({ value: "a: 1", origin: "kv/doc", warning: "is old", hint: "is odd" }));
  const source = { get, snapshot: vi.fn(() => ({ get })) };
  const { signal } = new AbortController();
  const options = {
    signal,
    deadline: 5,
    reload: true,
    warn: vi.fn(),
    hint: vi.fn(),
    onLoaded() {},
  };
  yamlGetter({ source, key: "doc" }).snapshot(options);
  expect(source.snapshot).toHaveBeenCalledWith(options);
  expect(get.mock.calls[0][1]).toMatchObject({ signal, deadline: 5, sensitive: true });
  expect(options.warn).toHaveBeenCalledWith("kv/doc: is old");
  expect(options.hint).toHaveBeenCalledWith("kv/doc: is odd");
});

test("an outage stays an outage, even if the key is optional", () => {
  const outage = new SourceError("cannot be reached", { outage: true });
  const source = {
    get() {
      throw outage;
    },
  };
  expect(refusalOf(yamlGetter({ source, key: "doc", optional: true }))).toBe(outage);
});

test("it can be watched and closed only if its source can", async () => {
  const plain = yamlGetter({ source: objectGetter({}), key: "doc" });
  expect([plain.watch, plain.close]).toEqual([undefined, undefined]);
  const close = vi.fn();
  await new Unmarshaller(yamlGetter({ source: { get() {}, close }, key: "doc" })).close();
  expect(close).toHaveBeenCalledOnce();
});

test("its identity tells addresses, keys and sections apart", () => {
  const identityOf = (identity, key, section) =>
    yamlGetter({ source: chain({ ...holding(), identity }), key, section }).identity;
  const all = [
    identityOf("a", "k"),
    identityOf("b", "k"),
    identityOf("a", "l"),
    identityOf("a", "k", "s"),
  ];
  expect(new Set(all).size).toBe(4);
  expect(identityOf("a", "k")).toBe(all[0]);
});

test("a value past 16 MiB is refused", () => {
  const source = holding(`#${"é".repeat(8 << 20)}`);
  expect(refusalOf(yamlGetter({ source, key: "doc" })).reason).toContain("limit of 16 MiB");
});

describe.skipIf(!(await isAvailable("consul", "etcd")))("in a real store", () => {
  test.for([
    {
      name: "Consul",
      start: startConsul,
      open: ({ address }) => consulGetter({ address, prefix: "shop" }),
    },
    {
      name: "etcd",
      start: startEtcd,
      open: ({ address }) => etcdGetter({ hosts: address, prefix: "shop" }),
    },
  ])("it follows a document in $name", async ({ start, open }) => {
    const server = await start();
    onTestFinished(() => server.stop());
    await server.put({ "shop/app/config.yaml": "n: 1" });
    const source = yamlGetter({ source: open(server), key: "app/config.yaml" });
    const watch = await live(source, { n: int() }, ({ n }) => n);
    expect(watch.current()).toBe(1);
    await server.put({ "shop/app/config.yaml": "\nn: x" });
    await eventually(() => expect(watch.errors.join()).toContain("shop/app/config.yaml:2"));
    await server.put({ "shop/app/config.yaml": "n: 2" });
    await watch.becomes(2);
  });
});
