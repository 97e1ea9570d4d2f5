import type { Entry, GetOptions, Getter } from "../contracts/getter.ts";
import { exactVariable, type Key } from "../contracts/key.ts";
import { MAX_KEYS, TOO_MANY_KEYS } from "../contracts/limits.ts";
import { BadValue, SourceError } from "../errors/problem.ts";
import { toEntry } from "./entry.ts";

/** A stored value, or a function that supplies it when a field reads it. */
export type Stored = string | Entry | ((options?: GetOptions) => string | Entry | undefined);

/** Options of `indexedGetter`. */
export interface IndexedGetterOptions extends Pick<Getter, "name" | "exclusive" | "variables"> {
  /** A name spelled as an environment variable wins over other spellings instead of clashing. */
  exactWins?: boolean | undefined;
}

const KEEP_EMPTY: GetOptions = { allowEmpty: true };

function entryOf(stored: Stored, options?: GetOptions): Entry | undefined {
  return toEntry(typeof stored === "function" ? stored(options) : stored, KEEP_EMPTY);
}

function label(spelling: Key, { origin }: Entry): string {
  const path = spelling.path.join("/");
  return origin?.endsWith(path) ? origin : `${path}${origin ? ` (${origin})` : ""}`;
}

/**
 * The view of a store that was read whole. Names match through `Key.asEnv()`, so
 * `database/max-conns` and `DATABASE_MAX_CONNS` both supply `database.maxConns`. Reading a key that
 * has two spellings with different values is an error that names both.
 */
export function indexedGetter(
  entries: Iterable<readonly [Key, Stored]>,
  { name, exclusive, variables, exactWins }: IndexedGetterOptions = {},
): Getter {
  const index = new Map<string, (readonly [Key, Stored])[]>();
  const keys: Key[] = [];
  for (const pair of entries) {
    if (keys.push(pair[0]) > MAX_KEYS) throw new SourceError(TOO_MANY_KEYS, { origin: name });
    const spellings = index.get(pair[0].asEnv());
    if (spellings) spellings.push(pair);
    else index.set(pair[0].asEnv(), [pair]);
  }

  function get(key: Key, options?: GetOptions): Entry | undefined {
    const spellings = index.get(key.asEnv());
    if (!spellings) return undefined;
    // An `env` option tells `no_proxy` from `NO_PROXY`.
    const named = options?.exact && !options.listed && exactVariable(key, options.exact);
    const isOnlyName = named && variables;
    const [first] = spellings;
    if (first && spellings.length === 1 && !isOnlyName) return entryOf(first[1], options);
    const wanted = named || (exactWins && key.asEnv());
    const exact = wanted && spellings.find(({ 0: { path } }) => path.join("/") === wanted);
    if (isOnlyName && !exact) return undefined;
    let found: Entry | undefined;
    let foundAs = key;
    for (const [spelling, stored] of exact ? [exact] : spellings) {
      const entry = entryOf(stored, options);
      if (!entry) continue;
      if (!found || !(found.value || options?.allowEmpty)) {
        found = entry;
        foundAs = spelling;
      } else if (entry.value !== found.value && (entry.value || options?.allowEmpty)) {
        const both = `${label(foundAs, found)} and ${label(spelling, entry)}`;
        throw new BadValue(`is set twice, to different values: ${both}`, { key });
      }
    }
    return found;
  }

  return { name, exclusive, variables, get, keys: () => keys };
}
