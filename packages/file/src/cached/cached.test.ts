import { existsSync, readFileSync } from "node:fs";
import {
  chain,
  type Getter,
  int,
  json,
  list,
  map,
  optional,
  prefixed,
  SourceError,
  secret,
  string,
  Unmarshaller,
  variant,
  wrap,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventually, live } from "../../../../internal/file-watch/test/live.ts";
import { scratch, write } from "../../../../internal/file-watch/test/scratch.ts";
import { asDocument, boot, remote } from "../../test/remote.ts";
import { fileRefs } from "../file-refs.ts";
import { cached } from "./cached.ts";
import type { CachedOptions } from "./options.ts";

/** A store whose copy has been written by one load of `shape`, and which is now down. */
async function outage(
  values: Record<string, unknown>,
  shape: object,
  options: Partial<CachedOptions> = {},
  viewOf?: typeof asDocument,
) {
  const path = scratch()("copy.json");
  const store = remote(values, "here", viewOf);
  const start = (more: Partial<CachedOptions> = {}) =>
    cached(store.getter, { path, ...options, ...more });
  const first = await boot(start(), shape, { strict: !viewOf });
  store.state = "down";
  return { store, path, start, first, text: () => readFileSync(path, "utf8") };
}

function travel(milliseconds: number): void {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + milliseconds });
  onTestFinished(() => void vi.useRealTimers());
}

describe("in an outage", () => {
  test("boots with the same values, and a hint that gives the age and the cause", async () => {
    const shape = {
      port: 1,
      unset: "default",
      blank: string({ allowEmpty: true }),
      db: { host: "", user: "" },
      hosts: list(string()),
      limits: map(int()),
      shards: map({ host: string() }),
    };
    const values = {
      port: "80",
      blank: "",
      db: '{"host":"h"}',
      "db/user": "u",
      "hosts/0": "a",
      "hosts/1": "b",
      "limits/Free-Tier": "1",
      "shards/eu/host": "e",
    };
    const { start, first, path } = await outage(values, shape);
    expect(first).toMatchObject({ config: { db: { host: "h" }, hosts: ["a", "b"] }, hints: [] });
    travel(200 * 60_000);
    expect(await boot(start(), shape)).toEqual({
      config: first.config,
      hints: [
        `remote: is out of reach, so the copy ${path} is used, which is 3 h 20 min old: down`,
      ],
    });
    const { fields } = await new Unmarshaller(start()).explain(shape);
    expect(fields[0]).toHaveProperty("origin", "remote/port (copy)");
  });

  test("stops waiting for a silent source inside the time-out", async () => {
    const { store, start } = await outage({ a: "2" }, { a: 1 });
    store.state = "silent";
    const { config, hints } = await boot(start(), { a: 1 }, { timeout: 1000 });
    expect([config, hints]).toEqual([{ a: 2 }, [expect.stringContaining("gave no answer")]]);
  });

  test("a new field fails by name if the source had it, and takes its default if not", async () => {
    const { start, text } = await outage(
      { a: "2", added: "unread", db: '{"x":"unread"}', "tags/x": "unread" },
      { a: 1 },
    );
    expect(text()).not.toContain("unread");
    expect((await boot(start(), { a: 1, other: 5 })).config).toEqual({ a: 2, other: 5 });
    for (const [name, shape] of Object.entries({
      ADDED: { added: optional(string()) },
      DB: { db: { x: "default" } },
      TAGS: { tags: map(string(), { default: {} }) },
    })) {
      await expect(boot(start(), shape)).rejects.toThrow(new RegExp(`${name}.* not in the copy`));
    }
  });

  test("each source of a chain falls back alone, and keeps its rank and its age", async () => {
    const path = scratch()("copy.json");
    const [low, high] = [remote({ a: "low", b: "low" }, "1"), remote({ b: "high" }, "2")];
    const load = () =>
      boot(cached(chain(low.getter, high.getter), { path, maxAge: "1h" }), { a: "", b: "" });
    await load();
    travel(40 * 60_000);
    high.state = "down";
    low.values.a = "new";
    expect((await load()).config).toEqual({ a: "new", b: "high" });
    low.state = "down";
    expect((await load()).config).toEqual({ a: "new", b: "high" });
    travel(40 * 60_000);
    await expect(load()).rejects.toThrow("1 h 20 min old");
  });

  test("a document keeps its lists, entries and objects", async () => {
    const shape = {
      routes: map(list(string())),
      servers: list({ host: string(), pin: optional(secret()) }),
      extra: json(),
      db: { host: "" },
      cache: optional({ size: 1 }),
    };
    const document = {
      routes: { "*": ["a"], "/": ["b"] },
      servers: [{ host: "x", note: "unread" }, { host: "y" }],
      extra: { n: "1" },
      db: { host: "h", other: "unread" },
      cache: {},
    };
    const { start, first, text } = await outage(document, shape, {}, asDocument);
    expect(first.config).toMatchObject({ routes: document.routes, cache: { size: 1 } });
    expect(text()).not.toContain("unread");
    expect((await boot(start(), shape, { strict: false })).config).toEqual(first.config);
  });

  test("a new field with env takes its default, unless the source may hold the variable", async () => {
    const { store, path, start } = await outage({ "app/a": "2", HELD: "x" }, { app: { a: 1 } });
    const shape = (env: string) => ({ b: string({ env, default: "default" }) });
    expect((await boot(start(), shape("OTHER"))).config).toEqual({ b: "default" });
    await expect(boot(start(), shape("HELD"))).rejects.toThrow(/HELD.* not in the copy/);
    const hidden = () => cached(prefixed(store.getter, "app"), { path });
    store.state = "up";
    await boot(hidden(), { a: 1 });
    store.state = "down";
    await expect(boot(hidden(), shape("HELD"))).rejects.toThrow(/HELD.* not in the copy/);
  });

  test("serves every shape that the last process loaded, as of its last load", async () => {
    const { store, start, text } = await outage({ a: "1", b: "1", old: "dropped" }, { old: "" });
    store.state = "up";
    const getter = start();
    await boot(getter, { a: 0 });
    store.values = { ...store.values, a: "2", b: "2" };
    await boot(getter, { b: 0 });
    store.state = "down";
    expect((await boot(start(), { a: 0, b: 0 })).config).toEqual({ a: 2, b: 2 });
    expect(text()).not.toContain("dropped");
  });

  test("a source that is read key by key falls back too, but never to a mixture", async () => {
    const path = scratch()("copy.json");
    const values: Record<string, string> = { USER_NAME: "old", PIN: "1" };
    let down = "";
    const source: Getter = {
      get(key) {
        if (key.asEnv() === down) throw new SourceError("down", { key, outage: true });
        return values[key.asEnv()];
      },
    };
    const load = (shape = {}) =>
      new Unmarshaller(cached(source, { path }), { onWarning() {} }).unmarshalSync({
        userName: "",
        pin: 0,
        ...shape,
      });
    load();
    down = "PIN";
    expect(load()).toEqual({ userName: "old", pin: 1 });
    expect(() => load({ added: 1 })).toThrow(/ADDED.* not in the copy/);
    values.USER_NAME = "new";
    expect(load).toThrow(/PIN.* down; and the copy .* differs from what the source/);
  });
});

describe("never uses the copy", () => {
  test("for a denial", async () => {
    const { store, start } = await outage({ a: "2" }, { a: 1 });
    store.state = "denied";
    await expect(boot(start(), { a: 1 })).rejects.toThrow(/denied$/);
  });

  test("for a denial that the source names only when it is told to stop", async () => {
    const { store, path } = await outage({ a: "2" }, { a: 1 });
    const snapshot: Getter["snapshot"] = ({ signal } = {}) =>
      new Promise((_, reject) => {
        signal?.addEventListener("abort", () => reject(new SourceError("no such token")));
      });
    const getter = cached({ ...store.getter, snapshot }, { path });
    await expect(boot(getter, { a: 1 }, { timeout: 300 })).rejects.toThrow("no such token");
  });

  test.for<[string, (text: string) => string]>([
    ["is damaged", (text) => text.replace('"2"', '"3"')],
    ["is damaged", (text) => text.slice(0, -20)],
    ["is damaged", () => "null"],
    ["is in version 2 of the format", (text) => text.replace('"version":1', '"version":2')],
  ])("that %s, which the next load mends", async ([cause, change]) => {
    const { store, start, path, text } = await outage({ a: "2" }, { a: 1 });
    write(path, change(text()));
    await expect(boot(start(), { a: 1 })).rejects.toThrow(`down; and the copy ${path} ${cause}`);
    store.state = "up";
    await boot(start(), { a: 1 });
    store.state = "down";
    expect((await boot(start(), { a: 1 })).config).toEqual({ a: 2 });
  });

  test("that is absent, also when the source is silent", async () => {
    const store = remote({});
    store.state = "silent";
    const getter = cached(store.getter, { path: scratch()("none") });
    await expect(boot(getter, { a: 1 }, { timeout: 300 })).rejects.toThrow(
      /gave no answer.* the copy .* does not exist/,
    );
  });

  test("that is past maxAge or from the future", async () => {
    const { start } = await outage({ a: "2" }, { a: 1 }, { maxAge: "1h" });
    travel(2 * 3_600_000);
    await expect(boot(start(), { a: 1 })).rejects.toThrow(/down; .* 2 h old, .* maxAge of 1 h/);
    travel(-4 * 3_600_000);
    await expect(boot(start(), { a: 1 })).rejects.toThrow("dated in the future");
  });

  test("of another source or prefix", async () => {
    const path = scratch()("copy.json");
    const store = remote({ "app/a": "2", "job/a": "3" });
    const other = remote({}, "elsewhere");
    await boot(cached(prefixed(store.getter, "app"), { path }), { a: 1 });
    store.state = other.state = "down";
    for (const source of [prefixed(other.getter, "app"), prefixed(store.getter, "job")]) {
      await expect(boot(cached(source, { path }), { a: 1 })).rejects.toThrow(
        /down; .* is of another source/,
      );
    }
  });

  test("for a prefix outside that it has not read", async () => {
    const { start } = await outage({ "app/a": "2", "job/a": "3" }, { app: { a: 1 } });
    expect((await boot(prefixed(start(), "app"), { a: 1 })).config).toEqual({ a: 2 });
    await expect(boot(prefixed(start(), "job"), { a: 1 })).rejects.toThrow(
      /JOB_A.* not in the copy/,
    );
  });
});

test("neither an empty answer nor a load that fails replaces the copy", async () => {
  const { store, start, text } = await outage({ a: "2" }, { a: 1 });
  const before = text();
  store.state = "up";
  store.values = {};
  expect((await boot(start(), { a: 1 })).config).toEqual({ a: 1 });
  store.values = { a: "two" };
  await expect(boot(start(), { a: 1 })).rejects.toThrow("two");
  expect(text()).toBe(before);
});

describe("secrets", () => {
  const storage = { s: variant("kind", { a: { pin: secret() }, b: { pin: "" } }) };

  test.for<[string, Record<string, unknown>, object, typeof asDocument?]>([
    ["A", { a: "hunter2" }, { a: optional(secret()) }],
    ["A", { a: "hunter2" }, { a: string({ sensitive: true, default: "" }) }],
    ["DB_PASSWORD", { "db/password": "hunter2" }, { db: { password: "dev" } }],
    ["A", { a: "postgres://app:hunter2@db/x" }, { a: "" }],
    ["A", { a: "x,hunter2" }, { a: list(secret(), { default: [] }) }],
    ["A_CI", { "a/ci": "hunter2" }, { a: map(secret(), { default: {} }) }],
    ["A", { a: '{"pin":"hunter2"}' }, { a: { pin: optional(secret()) } }],
    ["A", { a: '[{"pin":"hunter2"}]' }, { a: list({ pin: secret() }, { default: [] }) }],
    ["B", { a: "hunter2", b: "x hunter2" }, { a: secret(), b: "" }],
    ["KMS_KEY", { "KMS/key": "hunter2A".repeat(11) }, { KMS: { key: secret() } }],
    ["A", { a: "Authorization=hunter2" }, { a: map(string()) }],
    ["A", { a: '{"apiKey":"hunter2"}' }, { a: json() }],
    ["PIN", { PIN: "hunter2" }, { a: secret(string({ env: "PIN" })), b: string({ env: "PIN" }) }],
    ["DB_PASS", { DB_PASS: "hunter2" }, { a: string({ env: "DB_PASS" }) }],
    ["OLD", { old: "hunter2" }, { a: secret(string({ formerly: ["OLD"] })) }],
    ["S_PIN", { "s/kind": "a", "s/pin": "hunter2" }, storage],
    ["S", { s: '{"kind":"a","pin":"hunter2"}' }, storage],
    ["S_PIN", { s: { kind: "a", pin: "hunter2" } }, storage, asDocument],
    ["A", { a: ["hunter2"] }, { a: list(secret()) }, asDocument],
    ["A", { a: { ci: "hunter2" } }, { a: map(secret()) }, asDocument],
    ["A", { a: { Authorization: "hunter2" } }, { a: map(string()) }, asDocument],
    ["A", { a: ["redis://:hunter2@db"] }, { a: list(string()) }, asDocument],
  ])(
    "%s in %j is written only on request, and else fails by name",
    async ([name, values, shape, viewOf]) => {
      const without = await outage(values, shape, {}, viewOf);
      expect(without.text()).not.toContain("hunter2");
      await expect(boot(without.start(), shape)).rejects.toThrow(
        new RegExp(`${name} +is secret.*secrets: true`),
      );
      const kept = await outage(values, shape, { secrets: true }, viewOf);
      expect(kept.text()).toContain("hunter2");
      await expect(boot(kept.start(), shape)).resolves.toHaveProperty("config");
    },
  );

  test("a short secret is left out under its own name, but blots out no other", async () => {
    const shape = { pin: secret(), again: string({ env: "PIN" }), workers: 0 };
    const { start, text } = await outage({ pin: "42", workers: "142" }, shape);
    expect(text()).not.toContain('"42"');
    expect((await boot(start(), { workers: 0 })).config).toEqual({ workers: 142 });
  });

  test("an entry that its source marks is left out, and a later source may supply it", async () => {
    const path = scratch()("copy.json");
    const store = remote({ a: "hunter2" });
    const marked = wrap(store.getter, {
      async get(key, options, next) {
        const entry = await next(key, options);
        return entry && { ...entry, sensitive: true };
      },
    });
    await boot(cached(marked, { path }), { a: "" });
    expect(readFileSync(path, "utf8")).not.toContain("hunter2");
    store.state = "down";
    const source = chain(cached(marked, { path }), envGetter({ env: { A: "env" } }));
    expect((await boot(source, { a: "" })).config).toEqual({ a: "env" });
  });

  test("the path of a *_FILE is kept, so its secret never needs to be", async () => {
    const at = scratch({ password: "hunter2" });
    const store = remote({ password_file: at("password") });
    const load = () =>
      boot(fileRefs(cached(store.getter, { path: at("copy") })), { password: secret() });
    await load();
    store.state = "down";
    expect((await load()).config.password.reveal()).toBe("hunter2");
    expect(readFileSync(at("copy"), "utf8")).not.toContain("hunter2");
  });
});

describe("a watch", () => {
  test("that booted from the copy catches up, though the source never says it is back", async () => {
    const { store, start } = await outage({ a: "2" }, { a: 1 });
    const watch = await live(start(), { a: 1 });
    expect(watch.current()).toEqual({ a: 2 });
    store.values.a = "3";
    store.state = "up";
    await watch.becomes({ a: 3 });
  });

  test("that holds newer values does not go back to the copy", async () => {
    const { store, start, path, text } = await outage({ a: "2" }, { a: 1 });
    const old = text();
    store.values.a = "3";
    store.state = "up";
    const watch = await live(start(), { a: 1 });
    write(path, old);
    store.state = "down";
    store.onChange();
    await eventually(() => expect(watch.errors.join()).toContain("down"));
    expect(watch.current()).toEqual({ a: 3 });
  });

  test("writes each change, and keeps the copy younger than maxAge", async () => {
    const { store, start, text } = await outage({ a: "2" }, { a: 1 }, { maxAge: 400 });
    store.state = "up";
    await live(start(), { a: 1 });
    store.values.a = "345";
    store.onChange();
    await eventually(() => expect(text()).toContain('"345"'));
    const changed = text();
    await eventually(() => expect(text()).not.toBe(changed));
  });
});

test("explain writes no copy", async () => {
  const path = scratch()("copy.json");
  await new Unmarshaller(cached(remote({ a: "2" }).getter, { path })).explain({ a: 1 });
  expect(existsSync(path)).toBe(false);
});

test.for<[unknown, string]>([
  ["copy.json", "write cached(source, { path })"],
  [{}, "needs a path"],
  [{ path: "a", maxage: 1 }, "no option maxage"],
  [{ path: "a", maxAge: "soon" }, "maxAge in milliseconds"],
  [{ path: "a", maxAge: -1 }, "maxAge in milliseconds"],
  [{ path: "a", secrets: "false" }, "true or false"],
])("refuses the options %j", ([options, message]) => {
  expect(() => cached(remote({}).getter, options as never)).toThrow(message);
});
