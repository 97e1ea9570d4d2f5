// The `kms:v2:` format, as docs/secrets.md lays it out. Stored values depend on every detail of it.
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import type { DataKey } from "./client.ts";
import { BadCiphertext } from "./errors.ts";
import type { Context } from "./options.ts";

/** Starts a value in this format. The colon is not base64, so a reader of `kms:` alone refuses it. */
export const ENVELOPE_MARKER = "kms:v2:";

const CIPHER = "aes-256-gcm";
const IV_BYTES = 12;
const TAG_BYTES = 16;
const LENGTH_BYTES = 4;

/** A text that is encrypted with a data key, of which only KMS's ciphertext is stored. */
export interface Envelope {
  wrappedKey: Buffer;
  /** The plaintext, given the data key. Throws unless every byte and the context are as written. */
  open(key: Uint8Array, context: Context | undefined): Buffer;
}

function withLength(bytes: Uint8Array): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

/** What GCM authenticates besides the text: the marker, the header and the context. */
function associatedData(header: Buffer, context: Context = {}): Buffer {
  const pairs = Object.entries(context)
    .map(([name, value]) => [Buffer.from(name), Buffer.from(value)] as const)
    .sort(([a], [b]) => a.compare(b));
  return Buffer.concat([Buffer.from(ENVELOPE_MARKER), header, ...pairs.flat().map(withLength)]);
}

/** The value to store. */
export function seal(plaintext: Buffer, key: DataKey, context: Context | undefined): string {
  const iv = randomBytes(IV_BYTES);
  const header = Buffer.concat([withLength(key.wrapped), iv]);
  const cipher = createCipheriv(CIPHER, key.plain, iv).setAAD(associatedData(header, context));
  const parts = [header, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()];
  return ENVELOPE_MARKER + Buffer.concat(parts).toString("base64");
}

/** Splits the base64 that follows the marker. */
export function envelopeOf(base64: string): Envelope {
  const bytes = Buffer.from(base64, "base64");
  const keyLength = bytes.length < LENGTH_BYTES ? 0 : bytes.readUInt32BE();
  const ivAt = LENGTH_BYTES + keyLength;
  const textAt = ivAt + IV_BYTES;
  const tagAt = bytes.length - TAG_BYTES;
  // The last letter of base64 has spare bits, which decoding drops and so GCM never sees.
  if (!keyLength || tagAt <= textAt || bytes.toString("base64") !== base64) {
    throw new BadCiphertext("the ciphertext is damaged; check that it was copied whole");
  }
  return {
    wrappedKey: bytes.subarray(LENGTH_BYTES, ivAt),
    open(key, context) {
      try {
        const decipher = createDecipheriv(CIPHER, key, bytes.subarray(ivAt, textAt))
          .setAAD(associatedData(bytes.subarray(0, textAt), context))
          .setAuthTag(bytes.subarray(tagAt));
        return Buffer.concat([decipher.update(bytes.subarray(textAt, tagAt)), decipher.final()]);
      } catch {
        throw new BadCiphertext(
          "the ciphertext is damaged, or encryptionContext is not the one it was encrypted with",
        );
      }
    },
  };
}
