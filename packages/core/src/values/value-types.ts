import type { AnyOptions, PortOptions } from "../fields/options.ts";
import { parseBoolean } from "./boolean.ts";
import { parseBytes } from "./bytes.ts";
import { parseDate } from "./date.ts";
import { parseDuration } from "./duration.ts";
import { parseJson } from "./json.ts";
import { parseBigint, parseInteger, parseNumber, parsePort } from "./numbers.ts";
import { parseUrl } from "./url.ts";

/** How one type of value is read and written. */
export interface ValueType {
  name: string;
  parse(text: string, options: AnyOptions): unknown;
  /** Text that parses back to the value. Absent when there is no way back. */
  format?(value: never): string;
  choices?: readonly (string | number)[];
  /** The option that only this type has. */
  option?: string;
  /** Not every value of its TypeScript type fits, so a default is checked. */
  isNarrow?: boolean;
  /** It takes arrays and objects too. */
  nests?: boolean;
}

export const STRING: ValueType = {
  name: "string",
  parse: String,
  format: String,
  option: "pattern",
};
export const NUMBER: ValueType = { name: "number", parse: parseNumber, format: String };
export const INT: ValueType = { name: "int", parse: parseInteger, format: String, isNarrow: true };
export const BIGINT: ValueType = { name: "bigint", parse: parseBigint, format: String };
export const BOOLEAN: ValueType = { name: "boolean", parse: parseBoolean, format: String };
export const URL_TYPE: ValueType = { name: "url", parse: parseUrl, format: String };
export const DATE: ValueType = {
  name: "date",
  parse: parseDate,
  format: (date: Date) => date.toISOString(),
};
export const JSON_TYPE: ValueType = {
  name: "json",
  parse: parseJson,
  format: (value) => JSON.stringify(value),
  nests: true,
};
export const PORT: ValueType = {
  name: "port",
  parse: (text, options) =>
    parsePort(text, (options as PortOptions).min, (options as PortOptions).max),
  format: String,
  isNarrow: true,
};
export const DURATION: ValueType = {
  name: "duration",
  parse: (text, { unit }) => parseDuration(text, unit),
  format: (ms: number) => (ms % 1000 ? `${ms}ms` : `${ms / 1000}s`),
  option: "unit",
};
export const BYTES: ValueType = {
  name: "bytes",
  parse: (text, { unit }) => parseBytes(text, unit),
  format: (size: number) => `${size}B`,
  option: "unit",
  isNarrow: true,
};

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
