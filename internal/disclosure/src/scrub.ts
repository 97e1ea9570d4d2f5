import { replaceCredentials } from "./credentials.ts";

export const REDACTED = "[redacted]";

/** Removes `secrets`, longest first, and anything like a credential, from someone else's message. */
export function scrub(message: string, secrets: readonly string[]): string {
  // JSON.parse() quotes a few characters of its text, which no search would find.
  let clean = secrets.length
    ? message.replace(/Unexpected token '.{0,60} is not valid JSON/s, "is not valid JSON")
    : message;
  for (const text of secrets) {
    clean = clean.replaceAll(text, (match, at: number, whole: string) => {
      // A very short value would otherwise eat the letters of ordinary words.
      const isInWord = /[a-z\d]/i.test(whole.charAt(at - 1) + whole.charAt(at + match.length));
      return match.length < 4 && isInWord ? match : "\0";
    });
  }
  return replaceCredentials(clean, false, () => "***").replaceAll("\0", REDACTED);
}
