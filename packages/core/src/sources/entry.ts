import type { Entry, GetOptions } from "../contracts/getter.ts";

/** What `get` returned, as an entry; `undefined` if it counts as unset. */
export function toEntry(found: unknown, options?: GetOptions): Entry | undefined {
  if (found === undefined || found === null) return undefined;
  const entry = (typeof found === "string" ? { value: found } : found) as Entry;
  if (typeof entry.value !== "string") {
    throw new TypeError("get() must return a string, { value: string } or undefined");
  }
  return entry.value || entry.members || options?.allowEmpty ? entry : undefined;
}

/** Whether an entry is an array or object of a document, whose members have keys of their own. */
export function isNested(entry: Entry | undefined): boolean {
  return !!entry?.members && !entry.value;
}
