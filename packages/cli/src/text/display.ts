import { printable } from "@flatpack/disclosure";

/** A value for people to read: as it is, or as a JSON string if some of it could not be seen. */
export function display(value: string): string {
  const isPlain = value && value === value.trim() && value === printable(value) && value[0] !== '"';
  return isPlain ? value : printable(JSON.stringify(value));
}
