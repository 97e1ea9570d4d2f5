import { viewOf } from "@flatpack/traverse";
import { type Awaitable, all, andThen, attempt } from "../contracts/awaitable.ts";
import type { Entry, GetOptions, Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import { entryFrom } from "./entry.ts";
import { checkSource, nameOf } from "./layers.ts";
import { lifecycleOf } from "./lifecycle.ts";

/** Asks every source at once, so one that throws cannot leave another's rejection unhandled. */
function askAll<T>(sources: Getter[], ask: (source: Getter) => Awaitable<T>): Awaitable<T[]> {
  const errors: unknown[] = [];
  const answers = sources.map((source) =>
    attempt<unknown>(
      () => ask(source),
      (error) => errors.push(error),
    ),
  );
  return andThen(all(answers), (values) => {
    if (errors.length) throw errors[0];
    return values as T[];
  });
}

/**
 * Combines sources. A later source wins, key by key, as in `Object.assign`. Falsy entries are
 * skipped, so `chain(dotenvGetter(), isProduction && consulGetter(), envGetter())` works.
 */
export function chain(...getters: (Getter | false | null | undefined | 0 | "")[]): Getter {
  const sources = getters.flatMap((getter) => (getter ? [checkSource(getter, "chain()")] : []));

  function get(
    key: Key,
    options: GetOptions | undefined,
    at: number,
  ): Awaitable<Entry | undefined> {
    const source = sources[at];
    return (
      source &&
      andThen(
        source.get(key, options),
        (found) => entryFrom(source, found, options) ?? get(key, options, at - 1),
      )
    );
  }

  const combined: Getter = {
    name: sources.map(nameOf).reverse().join(", "),
    sources,
    get: (key, options) => get(key, options, sources.length - 1),
    ...lifecycleOf(sources),
  };
  if (sources.some((source) => source.snapshot)) {
    combined.snapshot = (options) =>
      andThen(
        askAll(sources, (source) =>
          andThen(source.snapshot?.(options) ?? source, (view) => viewOf(source, view)),
        ),
        (views) => chain(...views),
      );
  }
  if (sources.some((source) => source.keys)) {
    combined.keys = () =>
      andThen(
        askAll(sources, (source) => source.keys?.() ?? []),
        (lists) =>
          new Map(lists.flatMap((keys) => Array.from(keys, (key) => [key.asEnv(), key]))).values(),
      );
  }
  return combined;
}
