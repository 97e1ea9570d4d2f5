import { Refusal } from "@flatpack/aws-client";
import { DEFAULT_TIMEOUT } from "@flatpack/traverse";
import { embedsCiphertext, MARKER } from "./ciphertext.ts";
import { Kms } from "./client.ts";
import { seal } from "./envelope.ts";
import { checkedContext, type KmsEncryptOptions } from "./options.ts";

/** The most that KMS encrypts by itself. */
const MAX_DIRECT_BYTES = 4096;
/** Its envelope, in base64, is just under the 1 MiB that a value may have. */
const MAX_BYTES = 786_000;

function bytesOf(plaintext: string): Buffer {
  if (typeof plaintext !== "string") throw new Refusal("the plaintext must be a string");
  const bytes = Buffer.from(plaintext);
  if (!bytes.length) throw new Refusal("the plaintext is empty, and KMS needs at least one byte");
  if (bytes.length > MAX_BYTES) {
    throw new Refusal(`the plaintext is ${bytes.length} bytes, over the limit of ${MAX_BYTES}`);
  }
  if (bytes.toString() !== plaintext) {
    throw new Refusal("the plaintext has a lone surrogate, which UTF-8 cannot hold");
  }
  if (embedsCiphertext(plaintext)) throw new Refusal("the plaintext already holds a ciphertext");
  return bytes;
}

/**
 * Encrypts 1 to 786,000 bytes of text, and resolves to the `kms:` value that `kmsDecrypt` reads.
 * Over 4096 bytes it needs `kms:GenerateDataKey` in place of `kms:Encrypt`. It gives up after ten
 * seconds.
 */
export async function kmsEncrypt(plaintext: string, options: KmsEncryptOptions): Promise<string> {
  const kms = new Kms(options ?? {});
  try {
    if (!options?.keyId) throw new Refusal("keyId is required");
    const context = checkedContext(options.encryptionContext);
    const bytes = bytesOf(plaintext);
    const call = { deadline: Date.now() + DEFAULT_TIMEOUT };
    if (bytes.length > MAX_DIRECT_BYTES) {
      return seal(bytes, await kms.generateDataKey(context, call), context);
    }
    return MARKER + Buffer.from(await kms.encrypt(bytes, context, call)).toString("base64");
  } catch (cause) {
    throw new Error(`Cannot encrypt: ${(cause as Refusal).message}`, { cause });
  } finally {
    kms.destroy();
  }
}
