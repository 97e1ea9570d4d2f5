import { messageOf, NAMED_PASSWORD, REDACTED, shorten } from "../errors/redact.ts";
import { Secret } from "../fields/secret.ts";
import { isPlain } from "./copy.ts";
import { hasWithheld, isWithheld } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { descendants, type Node } from "./node.ts";

const URL_PASSWORD = /(\/\/[^\s:/]*:)([^\s/]\S{0,999})@/g;

/** Thousands of messages, each searched for thousands of secrets, would outlast any time-out. */
const MAX_SEARCHES = 500_000;

/** The strings and long numbers inside an object, which may be deep or contain itself. */
function textsIn(object: unknown): string[] {
  const found = new Set([object]);
  for (const value of found) {
    if (value instanceof Secret) found.add(value.reveal());
    else if (Array.isArray(value) || isPlain(value)) {
      for (const inner of Object.values(value)) found.add(inner);
    }
  }
  // A short number is no secret, and would blot out every number like it.
  return [...found]
    .filter((value) => typeof value === "string" || (typeof value === "number" && value > 999))
    .map(String);
}

function passwordsIn(text: string): string[] {
  const named = [...text.matchAll(NAMED_PASSWORD)].filter(([, , value = ""]) => value.length > 3);
  return [...text.matchAll(URL_PASSWORD), ...named].map(([, , password = ""]) => password);
}

/** Every form in which other people's code is likely to repeat what a field withholds. */
function formsOf(node: Node): string[] {
  const { hit, value, template } = node;
  const given = hit?.entry.value ?? node.options.default;
  if (given === undefined || (!hit && !template && node.kind !== "value")) return [];
  if (template && !hit) return hasWithheld(node) ? textsIn(value) : [];
  const text = typeof given === "object" && !(given instanceof URL) ? "" : String(given);
  // `tokenTtl = 30` is no secret, and would blot out every 30.
  const isHarmless = !hit && !node.secret && ["number", "boolean"].includes(typeof given);
  if (isHarmless || !isWithheld(node)) return passwordsIn(text);
  const isScalar = typeof value !== "object" || value instanceof URL;
  return [
    ...passwordsIn(text),
    text,
    text.trim(),
    JSON.stringify(text).slice(1, -1),
    ...Array.from(text.matchAll(/[[:,]\s*"([^"]+)"(?!\s*:)/g), ([, inner = ""]) => inner),
    ...(isScalar ? [String(value ?? "")] : node.kind === "value" ? textsIn(value) : []),
  ];
}

/** The texts to keep out of messages, longest first. */
function withheldTexts(load: Load): string[] {
  const texts = new Set(descendants(load.root).flatMap(formsOf));
  texts.delete("");
  return [...texts].sort((a, b) => b.length - a.length);
}

/** Removes withheld values from a message that a hook, parser or source wrote. */
export function scrub(load: Load, message: string): string {
  if (load.searches > MAX_SEARCHES) return REDACTED;
  load.withheld ??= withheldTexts(load);
  load.searches += load.withheld.length;
  // JSON.parse() quotes a few characters of its text, which no search would find.
  let clean = load.withheld.length
    ? message.replace(/Unexpected token '.{0,60} is not valid JSON/s, "is not valid JSON")
    : message;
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
