import type { AnyOptions } from "../fields/options.ts";
import { refuse } from "./refusal.ts";
import type { ValueType } from "./value-types.ts";

/** Refuses a size outside `min` and `max`. */
export function checkCount(count: number, { min, max }: AnyOptions, unit: string): void {
  if (count < (min as number)) refuse(`is too short: the least number of ${unit} is ${min}`);
  if (count > (max as number)) refuse(`is too long: the greatest number of ${unit} is ${max}`);
}

/** Converts text to a value of the type and checks it against the field's options. */
export function readValue(text: string, type: ValueType, options: AnyOptions): unknown {
  const { min, max, pattern } = options;
  if (type.name === "string") {
    checkCount(text.length, options, "characters");
    // Unlike test(), search() ignores the position that a /g pattern remembers.
    return pattern && text.search(pattern) < 0 ? refuse(`does not match ${pattern}`) : text;
  }
  const value = type.parse(text.trim(), options) as number;
  if (min !== undefined && value < bound(min, type, options)) {
    refuse(`is below the minimum of ${spell(min, type)}`);
  }
  if (max !== undefined && value > bound(max, type, options)) {
    refuse(`is above the maximum of ${spell(max, type)}`);
  }
  return value;
}

/** A default or bound as a source would spell it, if the type can say. */
export function spell(value: unknown, type: ValueType): string | undefined {
  return typeof value === "string" ? value : type.format?.(value as never);
}

export function bound(limit: unknown, type: ValueType, options: AnyOptions): number {
  return (typeof limit === "string" ? type.parse(limit, options) : limit) as number;
}
