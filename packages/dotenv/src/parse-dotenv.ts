import { expand } from "./expand.ts";
import { MAX_WARNINGS } from "./limits.ts";
import type { ParseDotenvOptions } from "./options.ts";
import { parseFile } from "./parse-file.ts";
import { warningsOf } from "./report.ts";

/** What `parseDotenv` returns. */
export interface ParsedDotenv {
  /** Each name, as the file spells it, with its value. */
  values: Record<string, string>;
  /** Each doubt, as `file:line: what it is; how to mend it`. None quotes a value. */
  warnings: string[];
}

/**
 * Parses the text or bytes of a .env file. Pass bytes to have the encoding detected. Throws a
 * `SourceError` for bytes that cannot be decoded, a failed expansion or a file past the limits.
 */
export function parseDotenv(
  content: string | Uint8Array,
  options: ParseDotenvOptions = {},
): ParsedDotenv {
  const file = parseFile(content, options.path ?? ".env", options);
  if (options.expand) expand([file], options.env);
  // With no prototype yet, `__proto__` is a name like any other.
  const values: Record<string, string> = Object.create(null);
  for (const { name, value } of file.assignments.values()) values[name] = value;
  return {
    values: Object.setPrototypeOf(values, Object.prototype),
    warnings: warningsOf([file.report], MAX_WARNINGS),
  };
}
