import { isUtf8 } from "node:buffer";
import { BadValue, type Entry, type GetOptions, Key, type Stored } from "@flatpack/core";
import type { IKeyValue } from "etcd3";

/** Decoding marks what it cannot read with this character, but a valid text may hold it too. */
function isGarbled(text: string, bytes: Buffer, start = 0): boolean {
  return text.includes("\ufffd") && !isUtf8(bytes.subarray(start));
}

function decode(bytes: Buffer, key: Key, origin: string, options?: GetOptions): Entry {
  const value = bytes.toString();
  if (!isGarbled(value, bytes)) return { value, origin };
  if (options?.peek) return { value, origin, sensitive: true };
  throw new BadValue("is not UTF-8 text", { key, origin });
}

/** Turns the pairs of one read into the entries of an index. */
export type ToEntries = (pairs: IKeyValue[], warn?: (message: string) => void) => [Key, Stored][];

/**
 * Makes entries of the pairs under `prefix`. A value is decoded only when a field reads it, so a
 * binary one that none reads does no harm.
 */
export function entriesUnder(prefix: Buffer): ToEntries {
  const folder = prefix.toString();
  // Naming a key is most of the work here, and a reload has much the same keys as the load before.
  let known = new Map<string, Key>();

  return (pairs, warn) => {
    const keys = new Map<string, Key>();
    const entries: [Key, Stored][] = [];
    for (const pair of pairs) {
      const name = pair.key.toString("utf8", prefix.length);
      if (!name || name.endsWith("/")) continue;
      if (isGarbled(name, pair.key, prefix.length)) {
        warn?.(
          `etcd: the key ${JSON.stringify(folder + name)} is not UTF-8 text, so it is skipped`,
        );
        continue;
      }
      const key = known.get(name) ?? new Key(name.split("/").filter(Boolean));
      keys.set(name, key);
      entries.push([key, (options) => decode(pair.value, key, folder + name, options)]);
    }
    known = keys;
    return entries;
  };
}
