import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import type { Load } from "./load.ts";
import { descendants, type Hit, type Node } from "./node.ts";
import type { Source } from "./source.ts";
import { LISTED, PEEK } from "./sources.ts";

/** The fields that read a name of their own, items included. */
export function readers(load: Load): Node[] {
  return descendants(load.root).filter((node) => node.kind === "value" || node.template);
}

/**
 * The keys that are set but that no field reads, from the last source down. `select` picks the
 * ones worth a peek. A key that only differs in spelling from a field that is unset counts too.
 */
export function findUnused(
  load: Load,
  select: (key: Key, source: Source) => unknown,
): Awaitable<Hit[]> {
  const known = new Set(load.hidden.map(({ key }) => key.asEnv()));
  for (const { names, hit } of readers(load))
    if (hit) for (const key of names) known.add(key.asEnv());
  const isUnread = (name: string, source: Source): boolean =>
    !known.has(name) && !source.lent?.has(name);

  const perSource = [...load.sources.list]
    .reverse()
    .map((source) =>
      andThen(load.sources.keys(source), (keys) =>
        all(
          keys
            .filter((key) => isUnread(key.asEnv(), source) && select(key, source))
            .map((key) => load.sources.get(source, key, PEEK | LISTED)),
        ),
      ),
    );
  return andThen(all(perSource), (hits) =>
    hits
      .flat()
      .filter(
        (hit): hit is Hit => !!hit && hit.failure !== true && !hit.entry.key && !hit.entry.used,
      ),
  );
}
