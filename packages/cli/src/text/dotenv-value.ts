import { printable } from "./printable.ts";

/** Writes any string, on one line, so that a .env file reads it back with or without expansion. */
export function dotenvValue(value: string): string {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value;
  const escaped = printable(value.replace(/[\\']/g, "\\$&"));
  return escaped === value ? `'${value}'` : `$'${escaped}'`;
}
