import { scale, TOO_LARGE } from "./numbers.ts";
import { refuse } from "./refusal.ts";

/** Months and years have no fixed length, and `M` could mean minutes or months. */
const NANOSECONDS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/i, 1e9],
  [/^(ms|msecs?|milliseconds?)$/i, 1e6],
  [/^m$/, 6e10],
  [/^(mins?|minutes?)$/i, 6e10],
  [/^(h|hrs?|hours?)$/i, 36e11],
  [/^(d|days?)$/i, 864e11],
  [/^(w|weeks?)$/i, 6048e11],
  [/^([u\xb5]s|microseconds?)$/i, 1e3],
  [/^(ns|nanoseconds?)$/i, 1],
];

/** Milliseconds. A bare number needs `bareUnit`, since 30 may mean seconds or milliseconds. */
export function parseDuration(text: string, bareUnit?: string): number {
  let parts = text.replace(/^[+-]/, "");
  if (/^[\d._]+$/.test(parts)) {
    parts += bareUnit ?? (/[1-9]/.test(parts) ? refuse("needs a unit, as in 30s or 500ms") : "s");
  }
  const part = /(\d+(?:_\d+)*(?:\.\d+)?|\.\d+) *([a-z\xb5]+) */iy;
  let total = 0n;
  do {
    const [, amount = "", unit = ""] = part.exec(parts) ?? [];
    const factor =
      NANOSECONDS.find(([pattern]) => pattern.test(unit))?.[1] ??
      refuse("is not a duration, such as 500ms, 30s or 1h30m");
    total += scale(amount, BigInt(factor)) ?? refuse("is finer than a nanosecond");
    if (total > 10n ** 22n) refuse(TOO_LARGE);
  } while (part.lastIndex < parts.length);
  const value = Number(`${text.startsWith("-") ? -total : total}e-6`);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : refuse(TOO_LARGE);
}
