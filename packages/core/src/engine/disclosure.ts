import { Key } from "../contracts/key.ts";
import { looksLikeCredential, messageOf, quote, REDACTED, shorten } from "../errors/redact.ts";
import type { Load } from "./load.ts";
import { descendants, type Hit, type Node, settings } from "./node.ts";

const URL_PASSWORD = /(\/\/[^\s:/]*:)([^\s/]\S{0,999})@/g;

/** Whether the text of a map or of JSON has a member such as `Authorization`. */
export function namesCredential({ kind, spec }: Node, text: string): boolean {
  return (
    (kind === "map" || spec.type?.name === "json") &&
    [...text.matchAll(/(?<![\w-])[\w-]+(?="? ?[:=])/g)].some((name) =>
      looksLikeCredential(new Key(name)),
    )
  );
}

/** Whether a value of this field, or this answer for it, must not be shown. */
export function isWithheld(node: Node, hit: Hit | undefined = node.hit): boolean {
  return (
    node.secret ||
    !!hit?.entry.sensitive ||
    looksLikeCredential(node.key) ||
    (!!hit &&
      (looksLikeCredential(hit.key) || (!node.template && namesCredential(node, hit.entry.value))))
  );
}

/** Whether anything in the field, its items included, must not be shown. */
export function hasWithheld(node: Node): boolean {
  return node.kind === "value" || node.template
    ? isWithheld(node) ||
        node.children.some(hasWithheld) ||
        (!!node.template && settings(node.template).some(hasWithheld))
    : node.children.some(hasWithheld);
}

/** The value as the subject of a sentence. */
export function shown(node: Node, hit: Hit): string {
  // The text of a whole list, map or group may hold a secret under any name.
  return node.kind === "value" && !isWithheld(node, hit) ? quote(hit.entry.value) : "the value";
}

/** Every form in which other people's code is likely to repeat a withheld value, longest first. */
function withheldTexts(load: Load): string[] {
  const texts = new Set<string>();
  for (const node of descendants(load.root)) {
    const given = node.hit?.entry.value ?? node.options.default;
    if (given === undefined || (node.kind !== "value" && !node.hit)) continue;
    const text = typeof given === "object" && !(given instanceof URL) ? "" : String(given);
    for (const [, , password = ""] of text.matchAll(URL_PASSWORD)) texts.add(password);
    // `tokenTtl = 30` is no secret, and would blot out every 30.
    if (!isWithheld(node) || !(node.hit || node.secret || given === text)) continue;
    texts.add(text).add(text.trim()).add(JSON.stringify(text).slice(1, -1));
    if (typeof node.value !== "object" || node.value instanceof URL)
      texts.add(String(node.value ?? ""));
    for (const [, inner = ""] of text.matchAll(/[[:,]\s*"([^"]+)"(?!\s*:)/g)) texts.add(inner);
  }
  texts.delete("");
  return [...texts].sort((a, b) => b.length - a.length);
}

/** Removes withheld values from a message that a hook, parser or source wrote. */
export function scrub(load: Load, message: string): string {
  load.withheld ??= withheldTexts(load);
  let clean = message;
  for (const text of load.withheld) {
    clean = clean.replaceAll(text, (match, at: number, whole: string) => {
      // A very short value would otherwise eat the letters of ordinary words.
      const isInWord = /[a-z\d]/i.test(whole.charAt(at - 1) + whole.charAt(at + match.length));
      return match.length < 4 && isInWord ? match : "\0";
    });
  }
  return clean.replace(URL_PASSWORD, "$1***@").replaceAll("\0", REDACTED);
}

export function scrubbedMessage(load: Load, error: unknown): string {
  return shorten(scrub(load, messageOf(error)), 500);
}

/** Whether printing a thrown value could show a withheld one. In doubt, it could. */
function leaks(load: Load, value: unknown, seen: Set<unknown>): boolean {
  if (typeof value === "function" || value === undefined || seen.has(value)) return false;
  if (typeof value !== "object" || !value) return scrub(load, String(value)) !== String(value);
  const isOpaque =
    !(
      value instanceof Error ||
      Array.isArray(value) ||
      value.toString === Object.prototype.toString
    ) || Symbol.toStringTag in value;
  if (seen.add(value).size > 100 || (isOpaque && load.withheld?.length)) return true;
  return Object.values(Object.getOwnPropertyDescriptors(value)).some((property) =>
    leaks(load, property.value, seen),
  );
}

/** The error itself if it is safe to print, or else one with only its scrubbed message. */
export function safeCause(load: Load, error: unknown): unknown {
  const message = messageOf(error);
  const isSafe = scrub(load, message) === message && !leaks(load, error, new Set());
  return error === undefined || isSafe ? error : new Error(scrubbedMessage(load, error));
}
