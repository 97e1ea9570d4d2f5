import { Key, secret } from "@flatpack/core";
import { renderings } from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { decrypting, failure, kms, loader } from "../test/each-test-kms.ts";
import samples from "../test/stored-values.json" with { type: "json" };
import { type KmsDecryptOptions, kmsEncrypt } from "./index.ts";

const LARGE = "hunter2 é\n".repeat(500);

const encrypt = (text: string, encryptionContext?: Record<string, string>) =>
  kmsEncrypt(text, { keyId: "alias/app", client: kms.client, encryptionContext });

async function read(values: object, options?: KmsDecryptOptions): Promise<string> {
  return (await loader(values, options).unmarshal({ pem: secret() })).pem.reveal();
}

/** A stored sample, once KMS knows its part of it. */
function sample(version: keyof typeof samples) {
  const { stored, text, context, kms: part } = samples[version];
  kms.seal(Buffer.from(part.plaintext, "base64"), { blob: part.blob, context });
  return { stored, text, options: { encryptionContext: context } };
}

// Never write these again. v1 is from the first release, and v2 from Python, by docs/secrets.md.
test.each(["v1", "v2"] as const)("a value stored as %s still opens", async (version) => {
  const { stored, text, options } = sample(version);
  expect(await read({ PEM: stored }, options)).toBe(text);
});

test("4096 bytes keep the first format, and 4097 get an envelope", async () => {
  expect(await encrypt("é".repeat(2048))).toMatch(/^kms:[A-Za-z\d+/]+=*$/);
  expect(await encrypt(`${"é".repeat(2048)}x`)).toMatch(/^kms:v2:[A-Za-z\d+/]+=*$/);
});

test("writing and reading are one call each, and the text never goes to KMS", async () => {
  const EncryptionContext = { app: "shop" };
  const PEM = await encrypt(LARGE, EncryptionContext);
  expect(await read({ PEM }, { encryptionContext: EncryptionContext })).toBe(LARGE);
  expect(kms.requests).toEqual([
    { KeySpec: "AES_256", KeyId: "alias/app", EncryptionContext },
    { CiphertextBlob: expect.any(String), EncryptionContext },
  ]);
});

test("each value has a data key of its own", async () => {
  const [A, B] = [await encrypt(LARGE), await encrypt(LARGE)];
  await loader({ A, B }).unmarshal({ a: secret(), b: secret() });
  expect(new Set(kms.requests.flatMap((request) => request.CiphertextBlob ?? [])).size).toBe(2);
});

test("the largest text gives a value that fits in 1 MiB, and opens", async () => {
  const text = "x".repeat(786_000);
  const PEM = await encrypt(text);
  expect(PEM.length).toBeLessThanOrEqual(2 ** 20);
  expect((await read({ PEM })) === text).toBe(true);
});

test("an envelope may be wrapped over lines, be a sibling, or meet requireEncrypted", async () => {
  const PEM = await encrypt(LARGE);
  expect(await read({ PEM: ` ${PEM.replace(/.{64}/g, "$&\r\n")}\n` })).toBe(LARGE);
  expect(await read({ KMS_PEM: PEM })).toBe(LARGE);
  expect(await read({ PEM }, { requireEncrypted: true })).toBe(LARGE);
});

test("any changed, dropped or added letter after kms: is an error", async () => {
  const { stored, text, options } = sample("v2");
  const values = { PEM: stored };
  const getter = decrypting(values, options);
  const outcome = async (PEM: string) => {
    values.PEM = PEM;
    return (async () => getter.get(new Key(["pem"])))().catch((error) => error.name);
  };
  expect(await outcome(stored)).toMatchObject({ value: text });
  for (let at = "kms:".length; at < stored.length; at++) {
    const [before, after] = [stored.slice(0, at), stored.slice(at + 1)];
    const other = stored[at] === "A" ? "B" : "A";
    for (const damaged of [
      before + other + after,
      before + after,
      before,
      `${stored}${other}AAA`,
    ]) {
      expect(await outcome(damaged), damaged).toBe("BadValue");
    }
  }
});

test("the spare bits of the last letter count too", async () => {
  const stored = (await Promise.all(["", "x", "xx"].map((end) => encrypt(LARGE + end)))).find(
    (value) => value.endsWith("=="),
  ) as string;
  const PEM = stored.replace(/.(?===$)/, (last) => String.fromCharCode(last.charCodeAt(0) + 1));
  expect(Buffer.from(PEM.slice(7), "base64")).toEqual(Buffer.from(stored.slice(7), "base64"));
  await expect(read({ PEM })).rejects.toThrow("damaged");
});

test("the envelope checks its context itself, even if KMS would not", async () => {
  const { stored, kms: part } = samples.v2;
  kms.seal(Buffer.from(part.plaintext, "base64"), { blob: part.blob });
  await expect(read({ PEM: stored })).rejects.toThrow("damaged, or encryptionContext");
});

test("the envelope checks its wrapped key itself, even if another gives the same key", async () => {
  const { stored, options } = sample("v2");
  const bytes = Buffer.from(stored.slice(7), "base64");
  bytes[10] ^= 1;
  const blob = bytes.subarray(4, 4 + bytes.readUInt32BE()).toString("base64");
  kms.seal(Buffer.from(samples.v2.kms.plaintext, "base64"), { blob, context: samples.v2.context });
  const PEM = `kms:v2:${bytes.toString("base64")}`;
  await expect(read({ PEM }, options)).rejects.toThrow("damaged");
});

test("a later version is refused, with what to do", async () => {
  await expect(read({ PEM: "kms:v3:QUJD" })).rejects.toThrow(/format .* upgrade/);
  expect(kms.requests).toEqual([]);
});

test("an envelope inside other text, or inside a plaintext, is refused", async () => {
  const PEM = await encrypt(LARGE);
  await expect(read({ PEM: `a,${PEM}` })).rejects.toThrow("inside other text");
  await expect(read({ PEM: PEM.replace("kms", "KMS") })).rejects.toThrow("inside other text");
  await expect(encrypt(PEM)).rejects.toThrow("already holds a ciphertext");
});

test("its plaintext is sensitive in a plain field", async () => {
  const error = await failure(loader({ PORT: await encrypt(LARGE) }).unmarshal({ port: 80 }));
  expect(renderings(error)).not.toContain("hunter2");
});
