import { shorten } from "@flatpack/disclosure";
import { messageOf } from "../errors/message-of.ts";
import type { Load } from "../load/load.ts";
import { secretsIn } from "./disclosure.ts";

/** Removes withheld values from a message that a hook, parser or source wrote. */
export function scrub(load: Load, message: string): string {
  return secretsIn(load).removeFrom(message);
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
  if (seen.add(value).size > 100 || (isOpaque && secretsIn(load).texts.length)) return true;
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
