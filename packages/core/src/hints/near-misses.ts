import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { mainName } from "../lookup/name.ts";
import type { Found, Source } from "../lookup/source.ts";
import { nameToType, originOf } from "../report/locate.ts";
import { byKnownName, findUnread, spellingOf } from "../report/unread.ts";
import { FORMS, type Form } from "./near-miss-forms.ts";
import { typoFinder } from "./typos.ts";

/** A key that nothing read, and that seems meant for a field that no source sets. */
export interface NearMiss {
  readonly found: Found;
  /** What to ask the operator. */
  readonly question: string;
  readonly isOwnName: boolean | undefined;
}

/** HTTP_PROXY and HTTPS_PROXY are two settings, wherever they are seen. */
function areSiblings(a: string, b: string): boolean {
  return a !== b && a.replace("HTTPS", "HTTP") === b.replace("HTTPS", "HTTP");
}

/** The environment is not asked for the path of a field that has an `env` option. */
function mayMean(reading: Reading | undefined, name: string, { view }: Source): boolean {
  return (
    !!reading && (!view.variables || mainName(reading.key, reading.names).key.asEnv() === name)
  );
}

/** In an environment that other programs share, short names are often one letter apart. */
const SHORTEST_SHARED_TYPO = 8;

/**
 * Looks once through the keys that nothing read. A required field is reported anyway, so any
 * suspect helps; `isCautious` is for the others, where a wrong one would be a false alarm.
 */
export function findNearMisses(
  load: Load,
  readings: readonly Reading[],
  isCautious: boolean,
  among: (source: Source) => unknown = () => true,
): Awaitable<Map<Reading, NearMiss>> {
  const near = new Map<Reading, NearMiss>();
  if (!readings.length) return near;
  const byName = byKnownName(readings);
  const typo = typoFinder(
    [...byName.keys()].filter((name) => !byName.get(name)?.field.fields),
    !isCautious,
  );
  const lists = readings.flatMap(({ field, key, at }) =>
    field.isNumbered && !at.item ? key.asEnv() : [],
  );
  const suspects = (key: Key, source: Source): [Form, string][] => {
    const name = key.asEnv();
    const shortest = isCautious && !source.view.exclusive ? SHORTEST_SHARED_TYPO : 0;
    const longTypo = (text: string): string | undefined => {
      const meant = text.length < shortest - 1 ? undefined : typo(text);
      return meant && meant.length >= shortest && !(isCautious && areSiblings(text, meant))
        ? meant
        : undefined;
    };
    const found: [Form, string][] = [];
    for (const form of FORMS) {
      const meant = form.meant(name, { typo: longTypo, lists });
      if (meant && mayMean(byName.get(meant), meant, source)) found.push([form, meant]);
    }
    return found;
  };
  return andThen(
    findUnread(load, among, (key, source) => suspects(key, source).length),
    (unread) => {
      for (const found of unread) {
        for (const [form, meant] of suspects(found.name.key, found.source as Source)) {
          const reading = byName.get(meant) as Reading;
          if (near.has(reading) || (form.fits && !form.fits(found, reading))) continue;
          const question = form.question(spellingOf(found, meant), reading, found);
          near.set(reading, { found, question, isOwnName: form.isOwnName });
        }
      }
      return near;
    },
  );
}

/** Whether a field ends on its default or unset, or a group has no text of its own. */
export function isUnset(reading: Reading): unknown {
  if (reading.found || reading.failed || !reading.names.length) return false;
  const { field } = reading;
  // The root has no name to miss.
  return field.fields ? field.key.path.length : field.isSetting && !reading.isSet;
}

/** Hints at the near misses of such fields. */
export function noteNearMisses(load: Load, unset: Reading[], isStrict: boolean): Awaitable<void> {
  if (load.sources.hasFailed || !unset.some(({ field }) => field.isSetting)) return undefined;
  // Under `strict`, a key in one of the app's own sources is reported as unused instead.
  const among = ({ view }: Source): boolean => !(isStrict && view.exclusive);
  return andThen(
    load.sources.tentatively(() => findNearMisses(load, unset, true, among)),
    (near) => {
      for (const [reading, { found, question, isOwnName }] of near) {
        const variable = nameToType(reading, found.source);
        const state = reading.state === "default" ? "has its default" : "is not set";
        load.hints.add(
          () =>
            new BadValue(isOwnName ? question : `${state}; ${question}`, {
              key: reading.key,
              variable,
              origin: originOf(found),
            }),
        );
      }
    },
  );
}
