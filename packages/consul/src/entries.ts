import { isUtf8 } from "node:buffer";
import { BadValue, type Entry, type GetOptions, Key, type Stored } from "@flatpack/core";
import type { Item } from "./client.ts";

function decode({ Key: origin, Value }: Item, key: Key, options?: GetOptions): Entry {
  const value = Value?.toString() ?? "";
  // Decoding replaces bad bytes in silence.
  if (!Value || !value.includes("\uFFFD") || isUtf8(Value)) return { value, origin };
  if (options?.peek) return { value, origin, sensitive: true };
  throw new BadValue("is not UTF-8 text", { key, origin });
}

/**
 * Returns a function that gives the keys in a listing of the folder. A value is decoded when it is
 * read, so an unused binary does no harm.
 */
export function entriesUnder(folder: string): (items: Item[]) => [Key, Stored][] {
  // Working out a Key's name is most of the cost of a load, so the last listing's are kept.
  let known = new Map<string, Key>();
  return (items) => {
    const previous = known;
    known = new Map();
    return items
      .filter((item) => !item.Key.endsWith("/"))
      .map((item) => {
        const key =
          previous.get(item.Key) ??
          new Key(item.Key.slice(folder.length).split("/").filter(Boolean));
        known.set(item.Key, key);
        return [key, (options) => decode(item, key, options)];
      });
  };
}
