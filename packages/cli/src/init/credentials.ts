import { describe, string } from "@flatpack/core";
import { looksLikePath, looksRandom, REDACTED, scrub } from "@flatpack/disclosure";
import { fieldOfType, guessType } from "./guess-type.ts";

// A report may show PEM, a ciphertext or a long hex text, but none of them belongs in code.
const OPAQUE = /-----BEGIN |^kms:|(?:[a-z]{1,20}\d{1,20}){4}|[a-z\d]{32}/i;

function isOpaque(text: string): boolean {
  return OPAQUE.test(text) || looksRandom(text);
}

/** Asks core whether it would withhold this field. */
function isSensitive(name: string, field: unknown): boolean {
  return describe({ [name]: field }).some(({ sensitive }) => sensitive);
}

/** Whether a variable is a credential or holds one, by its name, in capitals, or by its value. */
export function isCredential(name: string, value: string): boolean {
  if (isOpaque(value) || isSensitive("value", string({ default: value }))) return true;
  if (/_(?:PATH|FILE|DIR)$/.test(name) && (!value || looksLikePath(value))) return false;
  return isSensitive(name, fieldOfType(guessType(name, value)));
}

/** A comment without `secrets`, a credential's example value or anything that looks like one. */
export function withoutSecrets(comment: string, secrets: string[]): string {
  return scrub(comment, secrets)
    .replace(/\b([A-Z][A-Z\d_]{0,99})=(.+)/g, (whole, name: string, value: string) =>
      isCredential(name, value.replace(/\s.*/, "")) ? `${name}=***` : whole,
    )
    .replace(/\S{16,}/g, (word) => (isOpaque(word) ? REDACTED : word));
}
