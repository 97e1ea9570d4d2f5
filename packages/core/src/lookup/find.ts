import { type Awaitable, all, andThen, isPromise } from "../contracts/awaitable.ts";
import type { GetOptions } from "../contracts/getter.ts";
import { appliesTo, type Name } from "./name.ts";
import type { Found, Source } from "./source.ts";
import type { Sources } from "./sources.ts";

/** Which sources a search may use, and which part of each. */
export interface Range {
  /** Sources of a lower rank are hidden by one that sets a whole list or map. */
  readonly lowestRank: number;
  /** By the rank of each source of nested objects, the entries that the search stays inside. */
  readonly entries?: readonly (readonly string[] | undefined)[] | undefined;
}

/** What is looked for. */
export interface Search {
  /** The preferred first. */
  readonly names: readonly Name[];
  readonly at: Range;
  /** Members of larger values, the latest source's first. In its source, each comes last. */
  readonly given: readonly Found[] | undefined;
}

export function ask(
  sources: Sources,
  source: Source,
  name: Name,
  query: GetOptions,
  range: Range,
): Awaitable<Found | undefined> {
  if (!appliesTo(name, source)) return undefined;
  const entries = range.entries?.[source.rank];
  return sources.get(source, name, entries ? { ...query, entries } : query);
}

/**
 * The winning answer: from the last source down, each name in turn. It stops at the first that
 * `skip` lets through, so a value that loses is never fetched or decrypted.
 */
export function find(
  sources: Sources,
  search: Search,
  query: GetOptions,
  skip?: (found: Found) => boolean,
  from = 0,
): Awaitable<Found | undefined> {
  const { names, at } = search;
  const { list } = sources;
  const member = search.given?.[0];
  const steps = (list.length - (member?.source?.rank ?? at.lowestRank)) * names.length;
  for (let step = from; step < steps; step++) {
    const source = list[list.length - 1 - Math.floor(step / names.length)] as Source;
    const answer = ask(sources, source, names[step % names.length] as Name, query, at);
    if (isPromise(answer)) {
      return answer.then((found) =>
        found && !skip?.(found) ? found : find(sources, search, query, skip, step + 1),
      );
    }
    if (answer && !skip?.(answer)) return answer;
  }
  return member;
}

/** Peeks at each name in each of `among`, and gives the answers, the latest source's first. */
export function peekAll(
  sources: Sources,
  { names, at }: Search,
  query: GetOptions,
  among: (source: Source, name: Name) => unknown = () => true,
): Awaitable<Found[]> {
  const peek = { ...query, peek: true };
  const answers: Awaitable<Found | undefined>[] = [];
  for (let rank = sources.list.length - 1; rank >= 0; rank--) {
    const source = sources.list[rank] as Source;
    for (const name of names) {
      if (among(source, name)) answers.push(ask(sources, source, name, peek, at));
    }
  }
  return andThen(all(answers), (found) =>
    found.filter((one): one is Found => !!one && !one.failure),
  );
}
