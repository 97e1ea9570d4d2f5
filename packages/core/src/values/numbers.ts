import { refuse } from "./refusal.ts";

const INTEGER = /^[+-]?\d+(?:_\d+)*$/;
const DECIMAL = /^[+-]?(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const TOO_LARGE = "is too large to hold exactly";

function withoutGrouping(text: string): string {
  return text.includes("_") ? text.replaceAll("_", "") : text;
}

function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ""))?.[0] ?? "";
}

/** Helm prints a large number of a values file as `1.048576e+06`, which may have lost digits. */
function notAnInteger(text: string): never {
  const isFromHelm = /^-?\d(\.\d+)?e\+\d\d$/.test(text) && Number.isSafeInteger(Number(text));
  return refuse("is not an integer", isFromHelm ? `write ${Number(text)}, in quotes for Helm` : "");
}

export function parseInteger(text: string): number {
  if (!INTEGER.test(text)) notAnInteger(text);
  // Adding zero turns -0 into 0.
  const value = Number(withoutGrouping(text)) + 0;
  return Number.isSafeInteger(value) ? value : refuse(`${TOO_LARGE}; use bigint()`);
}

export function parseBigint(text: string): bigint {
  return INTEGER.test(text) ? BigInt(withoutGrouping(text)) : notAnInteger(text);
}

export function parseNumber(text: string): number {
  if (!DECIMAL.test(text)) refuse("is not a number");
  const value = Number(withoutGrouping(text));
  // A fraction takes the nearest double, but no digit of a whole part may change, nor all vanish.
  const mayBeRounded = value === 0 || Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (mayBeRounded && significantDigits(text) !== significantDigits(String(value))) {
    refuse(value ? TOO_LARGE : "is too small to hold");
  }
  return value;
}

export function parsePort(text: string, min = 1, max = 65535): number {
  const value = /^\d+$/.test(text) ? Number(text) : -1;
  return value >= min && value <= max ? value : refuse(`is not a port (${min}-${max})`);
}

/** `amount * factor`, rounded down, and whether that is exact. */
export function scale(amount: string, factor: bigint): [value: bigint, isExact: boolean] {
  const [whole, fraction = ""] = withoutGrouping(amount).split(".");
  const product = BigInt(whole + fraction) * factor;
  const divisor = 10n ** BigInt(fraction.length);
  return [product / divisor, !(product % divisor)];
}
