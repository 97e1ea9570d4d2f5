import type { Awaitable } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";

/** One source as a single load sees it. */
export interface Source {
  readonly view: Getter;
  readonly name: string;
  /** Its place in the chain: a higher rank wins. */
  readonly rank: number;
  /** What made it fail. It is not asked again. */
  failure?: { error: unknown };
  /** Its keys, sorted by name. */
  keys?: Awaitable<Key[]>;
  /** The names that supplied another name's value, as `PASSWORD_FILE` does. */
  lent?: Set<string>;
}

/** The keys whose names start with `prefix`, found by bisection so many lists stay cheap. */
export function keysUnder(sorted: Key[], prefix: string): Key[] {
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
