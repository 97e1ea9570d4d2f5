export const URL_PASSWORD: RegExp = /(\/\/[^\s:/]*:)([^\s/]\S{0,999})@/g;

/** As in `Password=x;`, `?token=x` and `"secret": "x"`. The groups are the name and the value. */
export const NAMED_PASSWORD: RegExp =
  /((?:password|passwd|pwd|secret|token|key|sig|signature)\\?"?(?:=|(?<="): ?))("(?:[^"\\]|\\.)*"|[^&;\s]+)/gi;

/** The credentials inside a text, such as the password of a URL. */
export function credentialsIn(text: string): string[] {
  const named = [...text.matchAll(NAMED_PASSWORD)].filter(([, , value = ""]) => value.length > 3);
  return [...text.matchAll(URL_PASSWORD), ...named].map(([, , password = ""]) => password);
}

/**
 * A value with the credentials inside it masked. The text may be a URL that did not parse, so
 * everything from the user's colon to the last `@` goes.
 */
export function withoutCredentials(text: string): string {
  const at = text.lastIndexOf("@");
  const slashes = text.indexOf("//");
  const colon = text.indexOf(":", slashes < at ? slashes + 1 : 0);
  const rest = colon >= 0 && colon < at ? `${text.slice(0, colon + 1)}***${text.slice(at)}` : text;
  return rest.replace(NAMED_PASSWORD, "$1***");
}
