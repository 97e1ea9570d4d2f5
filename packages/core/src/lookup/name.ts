import { exactVariable, Key } from "../contracts/key.ts";
import { MAX_KEYS } from "../contracts/limits.ts";
import type { Source } from "./source.ts";

/** One of the names that a field is looked up by. */
export interface Name {
  readonly key: Key;
  /** The variable that an `env` option gave. It takes no prefix, and keeps its letter case. */
  readonly exact?: string | undefined;
  /** The path of a field that has an `env` option, which the environment is not asked for. */
  readonly skipsVariables?: boolean;
  /** It comes from `formerly`. */
  readonly isFormer?: boolean;
  /** It is only a likely spelling, so any field that owns it comes first. */
  readonly isGuess?: boolean | undefined;
}

export const ROOT: Name = { key: new Key([]) };

/** The end of an acronym that a word follows, as in `SSLMode`. The `s` of `userIDs` is no word. */
const ACRONYM_END = /(?<=[A-Z])(?=[A-Z](?!s(?![a-z]))[a-z])/g;

const known = new WeakMap<Name, Map<string, readonly Name[]>>();

export function nameUnder(parent: Name, ...segments: string[]): Name {
  return segments.length ? { ...parent, key: new Key(parent.key.path.concat(segments)) } : parent;
}

/**
 * The names of a declared field under `parent`: its own, then one with a break after each acronym.
 * They are kept, so that a reload does not work them out again.
 */
export function spellingsUnder(parent: Name, segment: string): readonly Name[] {
  let children = known.get(parent);
  if (!children || children.size > MAX_KEYS) {
    children = new Map();
    known.set(parent, children);
  }
  let names = children.get(segment);
  if (!names) {
    const own = nameUnder(parent, segment);
    const broken = segment.replace(ACRONYM_END, "_");
    names = broken === segment ? [own] : [own, { ...nameUnder(parent, broken), isGuess: true }];
    children.set(segment, names);
  }
  return names;
}

/** Like `filter`, which would leave room to grow in the names of each of 100,000 items. */
export function without<T>(names: readonly T[], isLeftOut: (name: T) => boolean): readonly T[] {
  return names.some(isLeftOut) ? names.filter((name) => !isLeftOut(name)) : names;
}

export function appliesTo(name: Name, source: Source): boolean {
  return !(name.skipsVariables && source.view.variables);
}

/** The name as the operator types it in a source. */
export function typedName({ key, exact }: Name, source: Source | undefined): string {
  return exact ? exactVariable(key, exact) : (source?.view.prefix ?? "") + key.asEnv();
}

/** Of a field's names, the one to tell people: that of its `env` option, or else its key. */
export function mainName(key: Key, names: readonly Name[]): Name {
  return names.find(({ exact, isFormer }) => exact && !isFormer) ?? { key };
}
