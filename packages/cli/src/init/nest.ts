import { Key } from "@flatpack/core";
import { isSystemVariable } from "@flatpack/disclosure";

/** The properties of a class or object, in order. A `Map` among them is a group. */
export type Members<T> = Map<string, Members<T> | Placed<T>>;

/** A variable at its place in the shape. */
export interface Placed<T> {
  variable: T;
  /** Its path does not spell its name, or the system sets that too, so it needs `env`. */
  needsEnv: boolean;
}

interface Pending<T> {
  variable: T;
  /** The words of its name that no group has taken yet. */
  words: string[];
}

const MAX_DEPTH = 3;
// `max: { width, height }` is not how anyone thinks of these.
const NOT_A_GROUP =
  /^(?:enable|disable|allow|use|is|has|max|min|default|new|no|auto|ignore|require|remove|skip|dump)$/;
const HOOKS = ["validate", "unmarshalFrom", "then"];

function camelCase(words: string[]): string {
  return words
    .map((word, at) => (at ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join("");
}

function isReserved(property: string): boolean {
  return HOOKS.includes(property) || property in Object.prototype;
}

/** How many of their first words make a group of these variables: as many as they all share. */
function groupLength<T>(sharing: Pending<T>[], depth: number): number {
  const [{ words: first }] = sharing as [Pending<T>];
  if (sharing.length < (depth ? 3 : 2) || depth === MAX_DEPTH) return 0;
  let length = 0;
  // Each must keep a word, and one that can start a property.
  const goesOn = ({ words }: Pending<T>): boolean =>
    words[length] === first[length] && /^\p{L}/u.test(words[length + 1] ?? "");
  while (!NOT_A_GROUP.test(first[length] ?? "") && sharing.every(goesOn)) length++;
  // RESULT_STORAGE and RESULT_STORAGE_PATH are not `result.storage` and `result.storagePath`.
  const isCutShort =
    sharing.every(({ words }) => words[length] === first[length]) &&
    sharing.some(({ words }) => words.length === length + 1);
  return isCutShort || isReserved(camelCase(first.slice(0, length))) ? 0 : length;
}

/** Gives each variable a property, in groups by the words that their names start with. */
export function nest<T extends { name: string }>(variables: T[]): Members<T> {
  const taken = new Set<string>();

  function membersOf(pending: Pending<T>[], path: string[]): Members<T> {
    const byFirstWord = new Map<string | undefined, Pending<T>[]>();
    for (const one of pending) {
      const sharing = byFirstWord.get(one.words[0]);
      if (sharing) sharing.push(one);
      else byFirstWord.set(one.words[0], [one]);
    }
    const members: Members<T> = new Map();
    for (const sharing of byFirstWord.values()) {
      const length = groupLength(sharing, path.length);
      if (length) {
        const property = camelCase(sharing[0]?.words.slice(0, length) ?? []);
        const inner = sharing.map((one) => ({ ...one, words: one.words.slice(length) }));
        members.set(property, membersOf(inner, [...path, property]));
      } else for (const one of sharing) members.set(...place(one, path));
    }
    return members;
  }

  function place({ variable, words }: Pending<T>, path: string[]): [string, Placed<T>] {
    const plain = camelCase(words) || "value";
    const nameOf = (property: string): string => new Key([...path, property]).asEnv();
    let property = isReserved(plain) ? `${plain}Value` : plain;
    for (let count = 2; taken.has(nameOf(property)); count++) property = `${plain}Alt${count}`;
    taken.add(nameOf(property));
    const needsEnv = nameOf(property) !== variable.name || isSystemVariable(variable.name);
    return [property, { variable, needsEnv }];
  }

  const wordsOf = (name: string): string[] =>
    new Key([name]).asEnv().toLowerCase().split("_").filter(Boolean);
  return membersOf(
    variables.map((variable) => ({ variable, words: wordsOf(variable.name) })),
    [],
  );
}
