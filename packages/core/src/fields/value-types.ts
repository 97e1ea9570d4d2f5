import { parseBoolean } from "../values/boolean.ts";
import { parseBytes } from "../values/bytes.ts";
import { parseDate } from "../values/date.ts";
import { parseDuration } from "../values/duration.ts";
import { parseJson } from "../values/json.ts";
import { parseBigint, parseInteger, parseNumber, parsePort } from "../values/numbers.ts";
import { parseUrl } from "../values/url.ts";
import type { PortOptions } from "./options.ts";
import type { ValueType } from "./spec.ts";

function valueType(
  name: string,
  parse: ValueType["parse"],
  format: ValueType["format"] = String,
): ValueType {
  return { name, parse, format };
}

export const STRING: ValueType = valueType("string", String);
export const NUMBER: ValueType = valueType("number", parseNumber);
export const INT: ValueType = valueType("int", parseInteger);
export const BIGINT: ValueType = valueType("bigint", parseBigint);
export const BOOLEAN: ValueType = valueType("boolean", parseBoolean);
export const URL_TYPE: ValueType = valueType("url", parseUrl);
export const DATE: ValueType = valueType("date", parseDate, (date: Date) => date.toISOString());
export const JSON_TYPE: ValueType = valueType("json", parseJson, JSON.stringify);
export const PORT: ValueType = valueType("port", (text, options) => {
  const { min, max } = options as PortOptions;
  return parsePort(text, min, max);
});
export const DURATION: ValueType = valueType(
  "duration",
  (text, { unit }) => parseDuration(text, unit),
  (ms: number) => (ms % 1000 ? `${ms}ms` : `${ms / 1000}s`),
);
export const BYTES: ValueType = valueType(
  "bytes",
  (text, { unit }) => parseBytes(text, unit),
  (size: number) => `${size}B`,
);

const PRIMITIVES: Partial<Record<string, ValueType>> = {
  string: STRING,
  number: NUMBER,
  boolean: BOOLEAN,
  bigint: BIGINT,
};

/** The type that a plain default stands for. */
export function typeOfDefault(value: unknown): ValueType | undefined {
  return (
    PRIMITIVES[typeof value] ??
    (value instanceof Date ? DATE : value instanceof URL ? URL_TYPE : undefined)
  );
}
