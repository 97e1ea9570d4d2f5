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
  [/^([u\xb5\u03bc]s|microseconds?)$/i, 1e3],
  [/^(ns|nanoseconds?)$/i, 1],
];

/** ISO 8601, such as `P1DT2H`, in our own spelling. Any other text is left as it is. */
function fromIso(text: string): string {
  const [, days, time = ""] =
    /^P((?:[\d.,]+[YMWD]){0,4})(?:T((?:[\d.,]+[HMS]){1,3}))?$/i.exec(text) ?? [];
  if (days === undefined) return text;
  if (/[1-9][\d.,]{0,30}[YM]/i.test(days))
    refuse("counts months or years, which have no fixed length");
  return (days.replace(/[YM]/gi, "d") + time).toLowerCase().replaceAll(",", ".");
}

function needsUnit(text: string): never {
  const option = 'or give the field a unit option, as in { unit: "s" }';
  return refuse(
    `needs a unit, as in 30s or 500ms`,
    `write ${text}s or ${text}ms, ${option}`,
    `add one, ${option}`,
  );
}

/** Milliseconds. A bare number needs `bareUnit`, since 30 may mean seconds or milliseconds. */
export function parseDuration(text: string, bareUnit?: string): number {
  let parts = fromIso(text.replace(/^[+-]/, ""));
  if (/^[\d._]+$/.test(parts)) parts += bareUnit ?? (/[1-9]/.test(parts) ? needsUnit(text) : "s");
  const part = /(\d+(?:_\d+)*(?:\.\d*)?|\.\d+) *([a-z\xb5\u03bc]+) */iy;
  let total = 0n;
  do {
    const [, amount = "", unit = ""] = part.exec(parts) ?? [];
    const factor =
      NANOSECONDS.find(([pattern]) => pattern.test(unit))?.[1] ??
      refuse("is not a duration, such as 500ms, 30s or 1h30m");
    // Like Go, it drops what is finer than a nanosecond, but never the whole.
    total += scale(amount, BigInt(factor))[0];
    if (total > 10n ** 22n) refuse(TOO_LARGE);
  } while (part.lastIndex < parts.length);
  if (!total && /[1-9]/.test(parts)) refuse("is finer than a nanosecond");
  const value = Number(`${text.startsWith("-") ? -total : total}e-6`);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : refuse(TOO_LARGE);
}
