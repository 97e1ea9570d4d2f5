import { messageOf, NAMED_PASSWORD, REDACTED, shorten } from "../errors/redact.ts";
import { Secret } from "../fields/secret.ts";
import { isPlain } from "./copy.ts";
import { hasWithheld, isWithheld } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { descendants } from "./node.ts";

const URL_PASSWORD = /(\/\/[^\s:/]*:)([^\s/]\S{0,999})@/g;

/** Thousands of messages, each searched for thousands of secrets, would outlast any time-out. */
const MAX_SEARCHES = 500_000;

function stringsIn(value: unknown): string[] {
  if (value instanceof Secret) return stringsIn(value.reveal());
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(stringsIn);
  return typeof value === "string" ? [value] : [];
}

/** Every form in which other people's code is likely to repeat a withheld value, longest first. */
function withheldTexts(load: Load): string[] {
  const texts = new Set<string>();
  for (const node of descendants(load.root)) {
    const given = node.hit?.entry.value ?? node.options.default;
    if (given === undefined) continue;
    if (!node.hit && hasWithheld(node)) for (const text of stringsIn(node.value)) texts.add(text);
    if (node.kind !== "value" && !node.hit) continue;
    const text = typeof given === "object" && !(given instanceof URL) ? "" : String(given);
    for (const [, , password = ""] of text.matchAll(URL_PASSWORD)) texts.add(password);
    for (const [, , password = ""] of text.matchAll(NAMED_PASSWORD))
      if (password.length > 3) texts.add(password);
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
  if (load.searches > MAX_SEARCHES) return REDACTED;
  load.withheld ??= withheldTexts(load);
  load.searches += load.withheld.length;
  let clean = message;
  for (const text of load.withheld) {
    clean = clean.replaceAll(text, (match, at: number, whole: string) => {
      // A very short value would otherwise eat the letters of ordinary words.
      const isInWord = /[a-z\d]/i.test(whole.charAt(at - 1) + whole.charAt(at + match.length));
      return match.length < 4 && isInWord ? match : "\0";
    });
  }
  return clean
    .replace(URL_PASSWORD, "$1***@")
    .replace(NAMED_PASSWORD, "$1***")
    .replaceAll("\0", REDACTED);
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
