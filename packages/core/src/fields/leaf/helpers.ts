import { isPromise } from "../../contracts/awaitable.ts";
import { parseChoice } from "../../values/choice.ts";
import { refuse } from "../../values/refusal.ts";
import {
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  DURATION,
  INT,
  JSON_TYPE,
  NUMBER,
  PORT,
  STRING,
  URL_TYPE,
} from "../../values/value-types.ts";
import type {
  BytesOptions,
  DurationOptions,
  PortOptions,
  RangeOptions,
  StringOptions,
  ValueOptions,
} from "../options.ts";
import { leaf } from "./leaf.ts";

type NumberText = `${number}` | `${number}_${string}`;
type BooleanText = "true" | "false" | "yes" | "no" | "on" | "off" | "1" | "0";

/** Text, exactly as the source has it. */
export function string(options?: StringOptions): string {
  return leaf("flatpack.string", STRING, options);
}

/** A finite decimal number: `3.14`, `1e3`. */
export function number(options?: RangeOptions<number, NumberText>): number {
  return leaf("flatpack.number", NUMBER, options);
}

/** A whole number that a `number` holds exactly: `42`, `1_000_000`. */
export function int(options?: RangeOptions<number, NumberText>): number {
  return leaf("flatpack.int", INT, options);
}

/** A whole number of any size. */
export function bigint(options?: RangeOptions<bigint, NumberText>): bigint {
  return leaf("flatpack.bigint", BIGINT, options);
}

/** `true` or `false`, `yes` or `no`, `on` or `off`, `1` or `0`, `enabled` or `disabled`, in any letter case. */
export function boolean(options?: ValueOptions<boolean, BooleanText>): boolean {
  return leaf("flatpack.boolean", BOOLEAN, options);
}

/** A port from 1 to 65535. */
export function port(options?: PortOptions): number {
  return leaf("flatpack.port", PORT, options);
}

/** An absolute URL. */
export function url(options?: ValueOptions<URL>): URL {
  return leaf("flatpack.url", URL_TYPE, options);
}

/** A length of time such as `30s` or `1h30m`, in milliseconds. */
export function duration(options?: DurationOptions): number {
  return leaf("flatpack.duration", DURATION, options);
}

/** A size such as `10MB` or `1GiB`, in bytes. */
export function bytes(options?: BytesOptions): number {
  return leaf("flatpack.bytes", BYTES, options);
}

/** An ISO 8601 day, or a time with its zone. */
export function date(options?: RangeOptions<Date>): Date {
  return leaf("flatpack.date", DATE, options);
}

/** One of the given choices, in any letter case. */
export function oneOf<const T extends string | number>(
  choices: readonly T[],
  options?: ValueOptions<T | string> & {
    default?: NoInfer<T> | undefined;
    defaultFrom?: ((config: never) => NoInfer<T> | undefined) | undefined;
  },
): NoInfer<T> {
  const parse = (text: string): T => parseChoice(text, choices);
  return leaf(
    "flatpack.oneOf",
    { name: "oneOf", parse, format: String, choices, isNarrow: true },
    options,
  );
}

/** Any JSON. `T` is taken on trust; use a schema or `validate()` to check it. */
export function json<T = unknown>(options: ValueOptions<never> & { default: string }): T;
export function json<T = unknown>(options?: ValueOptions<T>): T;
export function json<T>(options?: ValueOptions<T>): T {
  return leaf("flatpack.json", JSON_TYPE, options);
}

/** A value of your own type. `parse` gets the trimmed text and throws to refuse it. */
export function custom<T>(parse: (text: string) => T, options?: ValueOptions<NoInfer<T>>): T {
  const parseNow = (text: string): T => {
    const value = parse(text);
    if (!isPromise(value)) return value;
    value.then(undefined, () => {});
    return refuse("was given to an asynchronous parser: use transform(), not custom()");
  };
  return leaf("flatpack.custom", { name: "custom", parse: parseNow }, options);
}
