import { renderings, until } from "@flatpack/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { kms } from "../test/each-test-kms.ts";
import { type KmsEncryptOptions, kmsEncrypt } from "./index.ts";

function encrypt(plaintext: unknown, options?: Partial<Record<keyof KmsEncryptOptions, unknown>>) {
  const all = { keyId: "alias/app", client: kms.client, ...options };
  return kmsEncrypt(plaintext as string, all as KmsEncryptOptions);
}

test("sends the text as UTF-8, with the key and the context", async () => {
  const destroy = vi.spyOn(kms.client, "destroy");
  expect(await encrypt("é\n", { encryptionContext: { app: "a" } })).toMatch(/^kms:[\w+/]+=*$/);
  expect(kms.requests).toEqual([
    { Plaintext: "w6kK", KeyId: "alias/app", EncryptionContext: { app: "a" } },
  ]);
  expect(destroy).not.toHaveBeenCalled();
});

test.each([
  ["786,001 bytes", "x".repeat(786_001), {}, "is 786001 bytes, over the limit of 786000"],
  ["393,001 two-byte letters", "é".repeat(393_001), {}, "is 786002 bytes"],
  ["empty text", "", {}, "the plaintext is empty"],
  ["a lone surrogate", "a\ud800", {}, "lone surrogate"],
  ["a ciphertext", `kms:${"QUJD".repeat(20)}`, {}, "already holds a ciphertext"],
  ["what is not text", undefined, {}, "must be a string"],
  ["no key", "a", { keyId: undefined }, "keyId is required"],
  [
    "an unset context value",
    "a",
    { encryptionContext: { app: undefined } },
    '"app" in encryptionContext',
  ],
  ["a Map as the context", "a", { encryptionContext: new Map([["a", "b"]]) }, "a plain object"],
])("refuses %s before any call", async (_, plaintext, options, message) => {
  await expect(encrypt(plaintext, options)).rejects.toThrow(message);
  expect(kms.requests).toEqual([]);
});

test("an error says what to check and never holds the plaintext", async () => {
  kms.failure = { type: "AccessDeniedException", message: "Value 'hunter2' was refused" };
  const error = await encrypt("hunter2").catch((thrown) => thrown);
  expect(error.message).toMatch(/^Cannot encrypt: access is denied.*allow kms:Encrypt/);
  expect(renderings(error)).not.toContain("hunter2");
});

test("gives up on a stalled endpoint after ten seconds, and closes the socket", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  kms.hold();
  const pending = encrypt("a");
  await until("the request", () => kms.requests.length);
  vi.advanceTimersByTime(10_000);
  await expect(pending).rejects.toThrow("did not answer in time");
  await until("the socket to close", () => kms.listener.open() === 0);
});
