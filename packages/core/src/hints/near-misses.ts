import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { mainName } from "../lookup/name.ts";
import type { Found, Source } from "../lookup/source.ts";
import { nameToType, originOf } from "../report/locate.ts";
import { byKnownName, findUnread, spellingOf } from "../report/unread.ts";
import { typoFinder } from "./typos.ts";

/** A key that nothing read, and that seems meant for a field that no source sets. */
export interface NearMiss {
  readonly found: Found;
  /** What to ask the operator. */
  readonly question: string;
}

/** One way to miss a field. */
interface Form {
  /** The name that a key of this form would be for. */
  meant(name: string, typo: (name: string) => string | undefined): string | undefined;
  fits?(found: Found, reading: Reading): unknown;
  question(typed: string): string;
}

const FORMS: Form[] = [
  {
    meant: (name) => (name.endsWith("_FILE") ? name.slice(0, -"_FILE".length) : undefined),
    fits: (_, { field }) => field.type !== "boolean" && !field.fields,
    question: (typed) =>
      `is ${typed} meant for it? Only fileRefs() follows that, for a secret() or with { all: true }`,
  },
  {
    meant: (name) => (name.includes("KMS_") ? name.replace(/(?<![^_])KMS_/, "") : undefined),
    fits: ({ entry }) => entry.sensitive || /^(kms:(v\d+:)?)?[\w+/\s]{60}/.test(entry.value),
    question: (typed) => `is ${typed} meant for it? Only kmsDecrypt() reads that, for a secret()`,
  },
  {
    meant: (name) => name,
    fits: ({ entry, source }, { field }) =>
      field.fields && (source?.view.exclusive || /^\s*[[{]/.test(entry.value)),
    question: (typed) =>
      `is ${typed} meant for it? A group takes only its own keys, or a JSON object with double quotes`,
  },
  {
    meant: (name, typo) => typo(name),
    fits: (_, { field }) => !field.fields,
    question: (typed) => `is ${typed} a typo?`,
  },
];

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
  const suspects = (key: Key, source: Source): [Form, string][] => {
    const name = key.asEnv();
    const shortest = isCautious && !source.view.exclusive ? SHORTEST_SHARED_TYPO : 0;
    const longTypo = (): string | undefined => {
      const meant = name.length < shortest - 1 ? undefined : typo(name);
      return meant && meant.length >= shortest ? meant : undefined;
    };
    const found: [Form, string][] = [];
    for (const form of FORMS) {
      const meant = form.meant(name, longTypo);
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
          near.set(reading, { found, question: form.question(spellingOf(found, meant)) });
        }
      }
      return near;
    },
  );
}

/** Hints at the near misses of the fields that end on their default, or unset. */
export function noteNearMisses(load: Load, among: (source: Source) => unknown): Awaitable<void> {
  const unset = load.readings.filter(
    ({ found, failed, field, names, isSet }) =>
      !found &&
      !failed &&
      names.length &&
      (field.fields || (field.reads && !isSet && !field.readsItself)),
  );
  if (!unset.some(({ field }) => field.reads)) return undefined;
  return andThen(
    load.sources.tentatively(() => findNearMisses(load, unset, true, among)),
    (near) => {
      for (const [reading, { found, question }] of near) {
        const variable = nameToType(reading, found.source);
        const state = reading.state === "default" ? "has its default" : "is not set";
        load.hints.add(
          () =>
            new BadValue(`${state}; ${question}`, {
              key: reading.key,
              variable,
              origin: originOf(found),
            }),
        );
      }
    },
  );
}
