import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "@flatpack/test-servers";
import { expect, test, vi } from "vitest";
import { kms } from "../test/each-test-kms.ts";
import { clientFor } from "../test/fake-kms.ts";
import { Decrypter } from "./decrypter.ts";

const create = () => new Decrypter({ client: kms.client });
const received = (count: number) => until(`${count} requests`, () => kms.requests.length >= count);
const numbers = (length: number) => Array.from({ length }, (_, n) => `${n}`);

test("32 calls run at once, and the rest wait their turn", async () => {
  const decrypter = create();
  const release = kms.hold();
  const all = Promise.all(numbers(70).map((text) => decrypter.decrypt(kms.seal(text))));
  await received(32);
  await sleep(200);
  expect(kms.requests).toHaveLength(32);
  release();
  expect(await all).toEqual(numbers(70));
});

test("equal ciphertexts share one call, and later reads need none", async () => {
  const decrypter = create();
  const blob = kms.seal("one");
  expect(await Promise.all([decrypter.decrypt(blob), decrypter.decrypt(blob)])).toEqual([
    "one",
    "one",
  ]);
  expect(await decrypter.decrypt(blob)).toBe("one");
  expect(kms.requests).toHaveLength(1);
});

test("neither a shared call nor the cache answers for another context", async () => {
  const decrypter = create();
  const blob = kms.seal("one", { context: { app: "a" } });
  const right = decrypter.decrypt(blob, { app: "a" });
  await expect(decrypter.decrypt(blob, { app: "b" })).rejects.toThrow("InvalidCiphertext");
  expect(await right).toBe("one");
  await expect(decrypter.decrypt(blob, { app: "b" })).rejects.toThrow("InvalidCiphertext");
  await expect(decrypter.decrypt(blob)).rejects.toThrow("InvalidCiphertext");
});

test("a failure is not cached", async () => {
  const decrypter = create();
  const blob = kms.seal("one");
  kms.failure = { type: "DisabledException" };
  await expect(decrypter.decrypt(blob)).rejects.toThrow("disabled");
  kms.failure = undefined;
  expect(await decrypter.decrypt(blob)).toBe("one");
});

test("the cache holds 1024 values, and drops the least recently used", async () => {
  const send = vi.fn(async () => ({ Plaintext: Buffer.from("text") }));
  const decrypter = new Decrypter({ client: { send } });
  const read = (text: string) => decrypter.decrypt(btoa(text));
  for (const text of [...numbers(1024), "0", "one more", "0", "2"]) await read(text);
  expect(send).toHaveBeenCalledTimes(1025);
  await read("1");
  expect(send).toHaveBeenCalledTimes(1026);
});

test("one read's abort does not fail another that shares its call", async () => {
  const decrypter = create();
  const blob = kms.seal("one");
  const release = kms.hold();
  const controller = new AbortController();
  const first = decrypter.decrypt(blob, undefined, controller.signal);
  const second = decrypter.decrypt(blob);
  await received(1);
  controller.abort();
  await expect(first).rejects.toThrow("did not answer in time");
  release();
  expect(await second).toBe("one");
  expect(kms.requests).toHaveLength(1);
});

test("a new read does not join a call that another has given up on", async () => {
  const decrypter = create();
  const blob = kms.seal("one");
  kms.hold();
  const controller = new AbortController();
  const first = decrypter.decrypt(blob, undefined, controller.signal);
  const second = decrypter.decrypt(blob);
  await received(1);
  controller.abort();
  await expect(first).rejects.toThrow();
  kms.hold()();
  expect(await decrypter.decrypt(blob)).toBe("one");
  decrypter.close();
  await expect(second).rejects.toThrow("the source was closed");
});

test("the request is cancelled when its last read gives up, and a queued one is never sent", async () => {
  const decrypter = create();
  kms.hold();
  const controller = new AbortController();
  const reads = numbers(40).map((n) =>
    decrypter.decrypt(kms.seal(n), undefined, controller.signal),
  );
  await received(32);
  controller.abort();
  await Promise.allSettled(reads);
  await until("the sockets to close", () => kms.listener.open() === 0);
  expect(kms.requests).toHaveLength(32);
});

test("calls that are stuck looking for credentials do not keep their places", async () => {
  const stuck = clientFor(kms.listener.address, { credentials: () => new Promise(() => {}) });
  let current = stuck;
  const decrypter = new Decrypter({ client: { send: (...args) => current.send(...args) } });
  const signal = AbortSignal.timeout(200);
  await Promise.allSettled(numbers(40).map((n) => decrypter.decrypt(btoa(n), undefined, signal)));
  current = kms.client;
  expect(await decrypter.decrypt(kms.seal("one"))).toBe("one");
});

test("many reads on one signal raise no warning and leave no listener", async () => {
  const warned = vi.spyOn(process, "emitWarning");
  const decrypter = create();
  const { signal } = new AbortController();
  await Promise.all(numbers(20).map((n) => decrypter.decrypt(kms.seal(n), undefined, signal)));
  expect(warned).not.toHaveBeenCalled();
  expect(getEventListeners(signal, "abort")).toEqual([]);
  warned.mockRestore();
});

test("close() ends pending reads, forgets the plaintexts and leaves a supplied client open", async () => {
  const destroy = vi.spyOn(kms.client, "destroy");
  const decrypter = create();
  const blob = kms.seal("one");
  await decrypter.decrypt(blob);
  const release = kms.hold();
  const pending = decrypter.decrypt(kms.seal("two"));
  await received(2);
  decrypter.close();
  await expect(pending).rejects.toThrow("the source was closed");
  release();
  expect(await decrypter.decrypt(blob)).toBe("one");
  expect(kms.requests).toHaveLength(3);
  expect(destroy).not.toHaveBeenCalled();
});

test("a plaintext that is a view into a larger buffer is read alone", async () => {
  const Plaintext = Buffer.from("other|mine|other").subarray(6, 10);
  const decrypter = new Decrypter({ client: { send: async () => ({ Plaintext }) } });
  expect(await decrypter.decrypt("QUJD")).toBe("mine");
});

test("text is verbatim, and bytes that are not text are refused", async () => {
  const decrypter = create();
  expect(await decrypter.decrypt(kms.seal("\ufeff 🔑 \n"))).toBe("\ufeff 🔑 \n");
  await expect(decrypter.decrypt(kms.seal(Uint8Array.of(0x66, 0xff)))).rejects.toThrow("not UTF-8");
});
