import { brand } from "./brand.ts";

// Everything outside ASCII counts as a letter, so names in other scripts stay distinct.
const WORD = /[a-zA-Z\d\x80-\uffff]+/g;
const MARKS = /[^a-zA-Z\d\x80-\uffff]+/g;
const MARK = /^[^a-zA-Z\d\x80-\uffff]/;
/** Where one underscore goes: in place of marks, and between a small letter and a capital. */
const BREAK = /[^a-zA-Z\d\x80-\uffff]+|(?<=[a-z])(?=[A-Z])/g;
/** A capital that starts a new word only if its word has small letters. */
const OTHER_HUMP = /[\d\x80-\uffff][A-Z]/;

/** A word that is all capitals and digits is left whole, or `K8S_HOST` could never be named. */
function breakWord(word: string): string {
  return word === word.toUpperCase() ? word : word.replace(/([^A-Z])(?=[A-Z])/g, "$1_");
}

export function toEnv(text: string): string {
  const broken = OTHER_HUMP.test(text) ? text.replace(WORD, breakWord) : text;
  return broken.replace(BREAK, "_").toUpperCase();
}

/** The name of a setting, as a path that each source spells in its own way. */
export class Key {
  readonly path: readonly string[];
  #env: string | undefined;

  constructor(path: readonly string[]) {
    this.path = Object.freeze([...path]);
  }

  /** The path as written in code: `database.maxConns`. */
  toString(): string {
    return this.path.join(".");
  }

  /** The name as an environment variable: `DATABASE_MAX_CONNS`. */
  asEnv(): string {
    this.#env ??= toEnv(this.path.join("_"));
    return this.#env;
  }
}
brand(Key, "Key");

/** What the name of every key under `key` starts with: `DATABASE_`, or nothing for the root. */
export function prefixOf(key: Key): string {
  const name = key.asEnv();
  return !name || name.endsWith("_") ? name : `${name}_`;
}

/**
 * Cuts a path after the words of `prefix`, keeping the spelling on both sides: `LABELS_` cuts
 * `LABELS_team` and `labels/team` before `team`. The path's name must start with the prefix.
 */
export function cut(
  path: readonly string[],
  prefix: string,
  divider: RegExp = MARK,
): [string[], string[]] {
  let letters = prefix.replaceAll("_", "").length;
  let index = 0;
  for (; letters > 0 && index < path.length; index++) {
    const segment = path[index] as string;
    let end = 0;
    while (letters > 0 && end < segment.length) {
      letters -= segment.charAt(end++).replace(MARKS, "").toUpperCase().length;
    }
    const rest = segment.slice(end).replace(divider, "");
    if (rest) {
      return [
        [...path.slice(0, index), segment.slice(0, end)],
        [rest, ...path.slice(index + 1)],
      ];
    }
  }
  return [path.slice(0, index), path.slice(index)];
}

/** What follows `prefix` in a path. Two underscores divide the sides as one does: `APP__PORT`. */
export function after(path: readonly string[], prefix: string): string[] {
  return cut(path, prefix, /^(?:__(?=[a-zA-Z\d])|[^a-zA-Z\d\x80-\uffff])/)[1];
}

/** Whether a stored key is inside these entries of nested objects. A flat name is inside any. */
export function isInside({ path }: Key, entries: readonly string[] | undefined): boolean {
  if (!entries || path.length === 1) return true;
  let matched = 0;
  for (const segment of path) if (segment === entries[matched]) matched++;
  return matched === entries.length;
}

/** The variable to read for a key that holds the `exact` name of a field's `env` option. */
export function exactVariable({ path }: Key, exact: string): string {
  return path.map((segment) => (segment === exact ? exact : toEnv(segment))).join("_");
}
