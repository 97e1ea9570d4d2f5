import type { Entry, GetOptions, Getter } from "../contracts/getter.ts";

/** What `get` returned, as an entry; `undefined` if it counts as unset. */
export function toEntry(found: unknown, options?: GetOptions): Entry | undefined {
  if (found === undefined || found === null) return undefined;
  const entry = (typeof found === "string" ? { value: found } : found) as Entry;
  if (typeof entry.value !== "string") {
    throw new TypeError("get() must return a string, { value: string } or undefined");
  }
  return entry.value || entry.members || options?.allowEmpty ? entry : undefined;
}

/** The same as a copy, with the name of its source as its origin if it has none. */
export function entryFrom(source: Getter, found: unknown, options?: GetOptions): Entry | undefined {
  const entry = toEntry(found, options);
  // A spread that adds a property takes microseconds.
  return entry && Object.assign({}, entry, { origin: entry.origin ?? source.name });
}

/** Whether an entry is an array or object of a document, whose members have keys of their own. */
export function isNested(entry: Entry | undefined): boolean {
  return !!entry?.members && !entry.value;
}
