import { embedsCiphertext, MARKER } from "./ciphertext.ts";
import { type Call, Kms, waitFor } from "./client.ts";
import { Refusal, unanswered } from "./errors.ts";
import { checkedContext, type KmsEncryptOptions } from "./options.ts";

const MAX_BYTES = 4096;

function bytesOf(plaintext: string): Buffer {
  if (typeof plaintext !== "string") throw new Refusal("the plaintext must be a string");
  const bytes = Buffer.from(plaintext);
  if (!bytes.length) throw new Refusal("the plaintext is empty, and KMS needs at least one byte");
  if (bytes.length > MAX_BYTES) {
    throw new Refusal(`the plaintext is ${bytes.length} bytes, over KMS's limit of ${MAX_BYTES}`);
  }
  if (bytes.toString() !== plaintext) {
    throw new Refusal("the plaintext has a lone surrogate, which UTF-8 cannot hold");
  }
  if (embedsCiphertext(plaintext)) throw new Refusal("the plaintext already holds a ciphertext");
  return bytes;
}

/**
 * Encrypts 1 to 4096 bytes of text, and resolves to the `kms:<base64>` value that `kmsDecrypt`
 * reads. It gives up after ten seconds.
 */
export async function kmsEncrypt(plaintext: string, options: KmsEncryptOptions): Promise<string> {
  const kms = new Kms(options?.client);
  const controller = new AbortController();
  const call: Call = { signal: controller.signal, progress: {} };
  try {
    if (!options?.keyId) throw new Refusal("keyId is required");
    const request = { keyId: options.keyId, context: checkedContext(options.encryptionContext) };
    const answer = kms.encrypt(bytesOf(plaintext), request, call);
    const ciphertext = await waitFor(answer, undefined, () =>
      unanswered("kms:Encrypt", call.progress),
    );
    return MARKER + Buffer.from(ciphertext).toString("base64");
  } catch (cause) {
    throw new Error(`Cannot encrypt: ${(cause as Refusal).message}`, { cause });
  } finally {
    controller.abort();
    kms.destroy();
  }
}
