import { ENVELOPE_MARKER, type Envelope, envelopeOf } from "./envelope.ts";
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
 * The marker, any version, and 60 characters of base64, which may be wrapped. No ciphertext is
 * shorter, and no ARN or IAM action has so long a run. `gcp-kms://…` and the like are URLs.
 */
const EMBEDDED = /(?<![a-z\d])kms:(?:v\d+:|(?!\/\/))\s*(?:[a-z\d+/\\](?:[\r\n]\s*)?){60}/i;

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
function unwrapped(text: string): string {
  const base64 = text.replace(/[ \t\r\n]/g, "");
  if (!base64) throw new BadCiphertext("the ciphertext is empty");
  if (base64.length % 4 || !/^[A-Za-z\d+/]+={0,2}$/.test(base64)) {
    throw new BadCiphertext(
      "it is not valid base64; check that it is one ciphertext, copied whole",
    );
  }
  return base64;
}

/** The base64 of a ciphertext of KMS's own. */
export function checkedBase64(text: string): string {
  const base64 = unwrapped(text);
  if (Buffer.byteLength(base64, "base64") > MAX_BYTES) {
    throw new BadCiphertext(
      `it is over the limit of ${MAX_BYTES} bytes for a KMS ciphertext; check that it is not an Encryption SDK message`,
    );
  }
  return base64;
}

/** What a stored value holds, with or without its marker: KMS's own base64, or an envelope. */
export function ciphertextOf(value: string): string | Envelope {
  const text = afterMarker(value) ?? value;
  const [version] = /^v\d{1,3}:/.exec(text) ?? [];
  if (!version) return checkedBase64(text);
  if (MARKER + version === ENVELOPE_MARKER)
    return envelopeOf(unwrapped(text.slice(version.length)));
  throw new BadCiphertext("its format is not one that this version of Flatpack knows; upgrade it");
}
