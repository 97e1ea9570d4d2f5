import { getEventListeners } from "node:events";
import { Key, Unmarshaller } from "@flatpack/core";
import { expect, test, vi } from "vitest";
import { Failure } from "./failure.ts";
import { type Store, storeGetter } from "./store-getter.ts";

function getterOver(parts: Partial<Store>) {
  return storeGetter({
    kind: "kv",
    prefix: "app/",
    options: { given: {}, known: [] },
    address: () => "kv:1",
    read: async () => [{ path: "app/host", value: Buffer.from("db1") }],
    watch: async () => {},
    toFailure: (error) => (error instanceof Failure ? error : new Failure("reworded")),
    close() {},
    ...parts,
  });
}

test.each([
  ["app/", "kv:app/", true],
  ["/", "kv:/", false],
  ["", "kv", false],
])("with the prefix %j it is named %s", (prefix, name, exclusive) => {
  expect(getterOver({ prefix })).toMatchObject({ name, exclusive });
});

test.each([
  [new Error("token=hunter2"), "kv:app/: kv:1: reworded"],
  [new Failure("down", "final", "kv:2"), "kv:app/: kv:2: down"],
])("%s is reported in the store's words, with the host at fault", async (error, message) => {
  const getter = getterOver({ read: () => Promise.reject(error) });
  await expect(getter.snapshot?.()).rejects.toMatchObject({ name: "SourceError", message });
});

test("an unknown option gives a hint, even when the read fails, and passes strict", async () => {
  const given = { hosts: "a", endpoints: "b", other: undefined };
  const options = { given, known: ["prefix", "hosts"] };
  const onWarning = vi.fn();
  const load = (parts: Partial<Store>) =>
    new Unmarshaller(getterOver(parts), { strict: true, onWarning }).unmarshal({ host: "" });
  expect(await load({ options })).toEqual({ host: "db1" });
  await expect(load({ options, read: () => Promise.reject(new Error()) })).rejects.toThrow();
  const hint = 'kvGetter has an unknown option, "endpoints": it takes { prefix, hosts }';
  expect(onWarning.mock.calls).toEqual([[hint], [hint]]);
});

test("a read leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  const entry = await getterOver({}).get(new Key(["host"]), { signal });
  expect(entry).toEqual({ value: "db1", origin: "app/host" });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("close() aborts the loads and watches before it closes the store", async () => {
  const signals: AbortSignal[] = [];
  const hang = (signal: AbortSignal) => new Promise<never>(() => signals.push(signal));
  const close = vi.fn(() => expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]));
  const getter = getterOver({
    read: ({ signal }) => hang(signal),
    watch: (_, signal) => hang(signal),
    close,
  });
  const load = getter.snapshot?.();
  getter.watch?.(vi.fn(), vi.fn());
  await getter.close?.();
  await expect(load).rejects.toThrow("the source was closed");
  expect(close).toHaveBeenCalledOnce();
});

test("a prefix of over 100,000 keys is refused", async () => {
  const pairs = Array.from({ length: 100_001 }, (_, at) => ({ path: `app/${at}`, value: null }));
  const unmarshaller = new Unmarshaller(getterOver({ read: async () => pairs }));
  await expect(unmarshaller.unmarshal({ host: "" })).rejects.toThrow(/kv:app\/ .*100,000 keys/);
});

test.each([
  ["passing", true],
  ["refused", true],
  ["rejected", false],
  ["final", false],
] as const)("for a %s fault, outage is %s", async (fault, outage) => {
  const getter = getterOver({ read: () => Promise.reject(new Failure("no", fault)) });
  await expect(getter.snapshot?.({ deadline: Date.now() + 50 })).rejects.toMatchObject({ outage });
});
