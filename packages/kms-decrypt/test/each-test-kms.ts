import { ConfigError, type Getter, objectGetter, Unmarshaller } from "@flatpack/core";
import { afterEach, beforeEach, expect } from "vitest";
import { type KmsDecryptOptions, kmsDecrypt } from "../src/index.ts";
import { FakeKms } from "./fake-kms.ts";

/** A new server for each test of the file that imports this. */
export let kms: FakeKms;

beforeEach(async () => {
  kms = await FakeKms.start();
});
afterEach(() => kms.stop());

/** `kmsDecrypt` over a source, or over plain values, against this test's server. */
export function decrypting(source: object, options: KmsDecryptOptions = {}): Getter {
  const getter = "get" in source ? (source as Getter) : objectGetter(source);
  return kmsDecrypt(getter, { client: kms.client, ...options });
}

/** Loads strictly, so that each test also shows that no key is left over. */
export function loader(source: object, options?: KmsDecryptOptions): Unmarshaller {
  return new Unmarshaller(decrypting(source, options), { strict: true });
}

export async function failure(load: PromiseLike<unknown>): Promise<ConfigError> {
  const error = await load.then(undefined, (thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  return error as ConfigError;
}
