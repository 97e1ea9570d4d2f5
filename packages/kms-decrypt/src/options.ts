import type { KMSClient } from "@aws-sdk/client-kms";
import { Refusal } from "@flatpack/aws-client";
import type { Key } from "@flatpack/core";

export type Context = Readonly<Record<string, string>>;

/** Options of `kmsDecrypt`. */
export interface KmsDecryptOptions {
  /** Your own client, which is never destroyed. By default one is made when it is first needed. */
  client?: Pick<KMSClient, "send"> | undefined;
  /** The only key that may decrypt, best given as its ARN. By default any permitted key does. */
  keyId?: string | undefined;
  /** The context that the values were encrypted with, or a function that gives it for each key. */
  encryptionContext?: Context | ((key: Key) => Context | undefined) | undefined;
  /** Decrypts every secret field, with or without the `kms:` marker, and refuses plaintext. */
  requireEncrypted?: boolean | undefined;
}

/** Options of `kmsEncrypt`. */
export interface KmsEncryptOptions {
  /** The symmetric key to encrypt with: its ARN, its id or an alias. */
  keyId: string;
  /** Your own client, which is never destroyed. By default one is made for this call. */
  client?: Pick<KMSClient, "send"> | undefined;
  /** Pairs that must be given again, exactly, to decrypt. They are not secret. */
  encryptionContext?: Context | undefined;
}

/**
 * A copy of the context in a fixed order, or `undefined` for none. The SDK would drop an undefined
 * value, or the whole of a Map, in silence, and the ciphertext would be bound to less than intended.
 */
export function checkedContext(context: unknown): Context | undefined {
  if (context === undefined) return undefined;
  if (Object.prototype.toString.call(context) !== "[object Object]") {
    throw new Refusal("encryptionContext must be a plain object of strings");
  }
  const pairs = Object.entries(context as object).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [name, value] of pairs) {
    if (typeof value !== "string") {
      throw new Refusal(`${JSON.stringify(name)} in encryptionContext is not a string`);
    }
  }
  return pairs.length ? Object.fromEntries(pairs) : undefined;
}
