import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import { Key } from "../contracts/key.ts";
import { ownerOf } from "../fields/owners.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { appliesTo, mainName, typedName } from "../lookup/name.ts";
import { byName, type Found, type Source } from "../lookup/source.ts";
import { PEEK } from "../lookup/sources.ts";

/** Gives a test of whether some field of the load accounts for a key that a source lists. */
function readTest(load: Load, source: Source): (key: Key) => boolean {
  const prefix = source.view.prefix ?? "";
  // As they are typed, since an `env` option names a variable with its prefix.
  const read = new Set(load.hidden.map(({ name }) => prefix + name.key.asEnv()));
  const subtrees = new Set<string>();
  for (const { names, found, field } of load.readings) {
    if (!found || field.readsItself || (field.fields && found.place)) continue;
    for (const name of names) {
      if (!appliesTo(name, source)) continue;
      read.add((name.exact ? "" : prefix) + name.key.asEnv());
      if (field.nests || (field.accepts && found.entry.members)) subtrees.add(name.key.asEnv());
    }
  }
  const isInSubtree = ({ path }: Key): boolean =>
    path.some((_, end) => end && subtrees.has(new Key(path.slice(0, end)).asEnv()));
  return (key) => {
    const name = key.asEnv();
    return (
      read.has(prefix + name) ||
      !!source.suppliers?.has(name) ||
      !!source.suppliers?.has(prefix + name) ||
      (load.passedOver.size > 0 &&
        [name, name.replace(/_FILE$|(?<![^_])KMS_/, "")].some((one) =>
          ownerOf(load.passedOver, one),
        )) ||
      (subtrees.size > 0 && isInSubtree(key))
    );
  };
}

/**
 * The keys that are set but that no field reads, from the last source down. `select` picks the
 * ones worth a peek. A key that only differs in spelling from a field that is unset counts too.
 */
export function findUnread(
  load: Load,
  among: (source: Source) => unknown,
  select: (key: Key, source: Source) => unknown = () => true,
): Awaitable<Found[]> {
  const { sources } = load;
  const perSource = sources.list
    .filter(among)
    .reverse()
    .map((source) =>
      andThen(sources.keys(source), (keys) => {
        let isRead: ((key: Key) => boolean) | undefined;
        const unread = keys.filter((key) => {
          if (!select(key, source)) return false;
          isRead ??= readTest(load, source);
          return !isRead(key);
        });
        return all(unread.sort(byName).map((key) => sources.get(source, { key }, PEEK)));
      }),
    );
  return andThen(all(perSource), (answers) =>
    answers
      .flat()
      .filter(
        (found): found is Found =>
          !!found && found.failure !== true && !found.entry.key && !found.entry.used,
      ),
  );
}

/** Readings by the names that people know them by: the path, and the variable of an `env` option. */
export function byKnownName(readings: readonly Reading[]): Map<string, Reading> {
  const byName = new Map<string, Reading>();
  for (const reading of readings) {
    const { key, names } = reading;
    if (!byName.has(key.asEnv())) byName.set(key.asEnv(), reading);
    byName.set(mainName(key, names).key.asEnv(), reading);
  }
  return byName;
}

/** The name of a key that is not read. One that is wrong only in case or marks shows as spelled. */
export function spellingOf({ name, source, entry }: Found, meant: string | undefined): string {
  const { key } = name;
  if (/^\s|\s$/.test(String(key))) return JSON.stringify((source?.view.prefix ?? "") + key);
  return (
    entry.variable ??
    (key.asEnv() === meant ? (source?.view.prefix ?? "") + key : typedName(name, source))
  );
}
