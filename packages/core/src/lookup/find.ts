import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import type { GetOptions } from "../contracts/getter.ts";
import { appliesTo, type Name } from "./name.ts";
import type { Found, Source } from "./source.ts";
import type { Answer, Sources } from "./sources.ts";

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
  readonly given?: readonly Found[] | undefined;
  /** It mostly has keys under it, not a text. */
  readonly isFolder?: boolean;
  /** The winning answer. */
  found?: Found | undefined;
}

export function ask(
  sources: Sources,
  source: Source,
  name: Name,
  query: GetOptions,
  { at, isFolder }: Search,
): Answer {
  if (!appliesTo(name, source)) return undefined;
  const entries = at.entries?.[source.rank];
  return sources.get(source, name, entries ? { entries, ...query } : query, isFolder);
}

/**
 * Gives a search its winning answer: from the last source down, each name in turn. It stops at the
 * first that `takes` agrees to, so a value that loses is never fetched or decrypted.
 */
export function find<S extends Search>(
  sources: Sources,
  search: S,
  query: GetOptions,
  takes: (found: Found, search: S) => boolean,
  step = 0,
): Awaitable<S> {
  const { names, at } = search;
  const { list } = sources;
  const member = search.given?.[0];
  const steps = (list.length - (member?.source?.rank ?? at.lowestRank)) * names.length;
  search.found = member;
  for (; step < steps; step++) {
    const source = list[list.length - 1 - Math.floor(step / names.length)] as Source;
    const answer = ask(sources, source, names[step % names.length] as Name, query, search);
    if (answer instanceof Promise) {
      return answer.then((found) =>
        found && takes(found, search)
          ? Object.assign(search, { found })
          : find(sources, search, query, takes, step + 1),
      );
    }
    if (answer && takes(answer, search)) {
      search.found = answer;
      break;
    }
  }
  return search;
}

/** Peeks at each name in each of `among`, and gives the answers, the latest source's first. */
export function peekAll(
  sources: Sources,
  search: Search,
  query: GetOptions,
  among: (source: Source, name: Name) => unknown = () => true,
): Awaitable<Found[]> {
  const peek = { ...query, peek: true };
  const answers: Awaitable<Found | undefined>[] = [];
  for (let rank = sources.list.length - 1; rank >= 0; rank--) {
    const source = sources.list[rank] as Source;
    for (const name of search.names) {
      if (among(source, name)) answers.push(ask(sources, source, name, peek, search));
    }
  }
  return andThen(all(answers), (found) =>
    found.filter((one): one is Found => !!one && !one.failure),
  );
}
