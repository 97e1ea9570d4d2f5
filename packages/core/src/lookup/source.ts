import type { Awaitable } from "../contracts/awaitable.ts";
import type { Entry, Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import type { Problem } from "../errors/problem.ts";
import type { Name } from "./name.ts";

/** One source as a single load sees it. */
export interface Source {
  readonly view: Getter;
  readonly name: string;
  /** Its place in the chain: a higher rank wins. */
  readonly rank: number;
  /** The same in each load, even if a snapshot of another source gives more or fewer views. */
  readonly id: string;
  /** What made it fail. It is not asked again. */
  failure?: { error: unknown } | undefined;
  keys?: Awaitable<Key[]> | undefined;
  sortedKeys?: Key[];
  unprefixed?: Source;
  /** The names that only supplied another name's value, as `PASSWORD_FILE` does. */
  suppliers?: Set<string>;
}

/** What a source answered for one name, or one member of such an answer. */
export interface Found {
  readonly entry: Entry;
  /** The name that was asked for. */
  readonly name: Name;
  /** Absent in `parse`. */
  readonly source?: Source | undefined;
  /** The read failed: for this key alone, or (`true`) with its whole source. */
  readonly failure?: Problem | true;
  /** For a member: its place in the whole, such as `[1].host`. */
  readonly place?: string;
  /** For a member of JSON: its text there. */
  readonly json?: string | undefined;
}

/** The source to list for a name: with an `env` option, as it is without its prefix. */
export function listerOf(source: Source, { exact }: Name): Source {
  const { view, name, rank, id } = source;
  if (!exact || !view.prefix || source.failure) return source;
  const keys: Getter["keys"] = () => view.keys?.({ exact: true }) ?? [];
  source.unprefixed ??= { view: { get: () => undefined, keys }, name, rank, id };
  return source.unprefixed;
}

export function byName(a: Key, b: Key): number {
  return a.asEnv() < b.asEnv() ? -1 : +(a.asEnv() > b.asEnv());
}

/** Of a source's `keys`, those that start with `prefix`. Bisection keeps many lists cheap. */
export function keysUnder(source: Source, keys: Key[], prefix: string): Key[] {
  source.sortedKeys ??= [...keys].sort(byName);
  const sorted = source.sortedKeys;
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as Key).asEnv() < prefix) low = middle + 1;
    else high = middle;
  }
  let end = low;
  while (sorted[end]?.asEnv().startsWith(prefix)) end++;
  return sorted.slice(low, end);
}
