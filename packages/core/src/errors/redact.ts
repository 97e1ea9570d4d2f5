import type { Key } from "../contracts/key.ts";

export const REDACTED = "[redacted]";

/** As in `Password=x;`, `?token=x` and `"secret": "x"`. The groups are the name and the value. */
export const NAMED_PASSWORD: RegExp =
  /((?:password|passwd|pwd|secret|token|key|sig|signature)\\?"?(?:=|(?<="): ?))("(?:[^"\\]|\\.)*"|[^&;\s]+)/gi;

/** Whether a name such as `DB_PASSWORD` or `apiKey` suggests that its value must not be shown. */
export function looksLikeCredential(key: Key): boolean {
  return /PASSW|PASSPHRASE|SECRET|TOKEN|CREDENTIAL|(^|_)(PASS|PWD?|[A-Z]*KEYS?|PRIVATE|SALT|DSN|AUTHORIZATION)\d*(_|$)|(^|_)(AUTH|JWT|COOKIE)$/.test(
    key.asEnv(),
  );
}

/**
 * Removes the passwords of URLs and connection strings. The text may be a URL that did not parse,
 * so everything from the user's colon to the last `@` goes.
 */
export function withoutPasswords(text: string): string {
  const at = text.lastIndexOf("@");
  const slashes = text.indexOf("//");
  const colon = text.indexOf(":", slashes < at ? slashes + 1 : 0);
  const rest = colon >= 0 && colon < at ? `${text.slice(0, colon + 1)}***${text.slice(at)}` : text;
  return rest.replace(NAMED_PASSWORD, "$1***");
}

/** Escapes what a terminal would obey or hide: control and direction characters. */
export function printable(text: string): string {
  return text.replace(
    /[^ -~\xa1-\u200a\u2010-\u2027\u2030-\u205f\u2070-\ufefe\uff00-\uffff]/g,
    (character) =>
      character < " "
        ? JSON.stringify(character).slice(1, -1)
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** A value as a message may show it. */
export function quote(text: string): string {
  return JSON.stringify(shorten(withoutPasswords(text), 60));
}

export function messageOf(error: unknown): string {
  const { message, errors } = Object(error) as Partial<AggregateError>;
  // An AggregateError, such as Node's for a host with several addresses, often has no message.
  if (!message && Array.isArray(errors)) return errors.map(messageOf).join("; ");
  return String(message || error);
}
