import { isUtf8 } from "node:buffer";
import { BadValue, type Entry, type GetOptions, Key, type Stored } from "@flatpack/core";

/** One stored value, under its full key in the store. */
export interface Pair {
  path: string;
  value: Buffer | null;
}

function decode({ path: origin, value: bytes }: Pair, key: Key, options?: GetOptions): Entry {
  const value = bytes?.toString() ?? "";
  // Decoding marks what it cannot read with this character, but a valid text may hold it too.
  if (!bytes || !value.includes("\uFFFD") || isUtf8(bytes)) return { value, origin };
  if (options?.peek) return { value, origin, sensitive: true };
  throw new BadValue("is not UTF-8 text", { key, origin });
}

/**
 * Returns a function that makes entries of the pairs under `prefix`, less the folders. A value is
 * decoded only when a field reads it, so a binary one that none reads does no harm.
 */
export function entriesUnder(prefix: string): (pairs: Pair[]) => [Key, Stored][] {
  // Naming a key is most of the work here, and a reload has much the same keys as the load before.
  const known = new Map<string, Key>();

  function keyOf(path: string): Key {
    let key = known.get(path);
    if (!key) {
      key = new Key(path.slice(prefix.length).split("/").filter(Boolean));
      known.set(path, key);
    }
    return key;
  }

  return (pairs) => {
    // The keys that have gone from the store must not pile up.
    if (known.size > 2 * pairs.length) known.clear();
    return pairs
      .filter(({ path }) => path !== prefix && !path.endsWith("/"))
      .map((pair) => {
        const key = keyOf(pair.path);
        return [key, (options) => decode(pair, key, options)];
      });
  };
}
