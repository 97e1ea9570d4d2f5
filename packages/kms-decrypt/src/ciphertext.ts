import { BadCiphertext } from "./errors.ts";

/** Starts every stored ciphertext. Values in users' stores depend on it, so it never changes. */
export const MARKER = "kms:";

const MAX_BYTES = 6144;

/** The text after the marker, if the value has one. */
export function afterMarker(value: string): string | undefined {
  const text = value.trimStart();
  return text.startsWith(MARKER) ? text.slice(MARKER.length) : undefined;
}

/**
 * The marker and 60 characters of base64, which may be wrapped over lines. No ciphertext is
 * shorter, and no ARN or IAM action has so long a run. `gcp-kms://…` and the like are URLs.
 */
const EMBEDDED = /(?<![a-z\d])kms:(?!\/\/)\s*(?:[a-z\d+/\\](?:[\r\n]\s*)?){60}/i;

/** Undoes those escapes of JSON that could hide the marker or break the run after it. */
function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|[nrt])/g, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : "\n",
  );
}

/** Whether a ciphertext is anywhere in the text: an item of a list, part of a URL, or in quotes. */
export function embedsCiphertext(value: string): boolean {
  return EMBEDDED.test(value) || (value.includes("\\") && EMBEDDED.test(unescaped(value)));
}

/** The base64 without its line wraps. Node alone would skip junk and stop at the first padding. */
export function checkedBase64(text: string): string {
  const base64 = text.replace(/[ \t\r\n]/g, "");
  if (!base64) throw new BadCiphertext("the ciphertext is empty");
  if (base64.length % 4 || !/^[A-Za-z\d+/]+={0,2}$/.test(base64)) {
    throw new BadCiphertext(
      "it is not valid base64; check that it is one ciphertext, copied whole",
    );
  }
  if (Buffer.byteLength(base64, "base64") > MAX_BYTES) {
    throw new BadCiphertext(
      `it is over the limit of ${MAX_BYTES} bytes for a KMS ciphertext; check that it is not an Encryption SDK message`,
    );
  }
  return base64;
}
