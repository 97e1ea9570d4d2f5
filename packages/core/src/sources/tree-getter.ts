import type { Entry, Getter } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import { indexedGetter } from "./indexed-getter.ts";

/** A value of a document: text as it was written, `null` for unset, an array or an object. */
export interface Tree {
  value: string | null | readonly Tree[] | ReadonlyMap<string, Tree>;
  /** How `json()` sees a single value that is not a string: `true`, `1.10`. */
  json?: string;
  /** Where it is: `config.yaml:3`. */
  origin?: string;
  sensitive?: boolean;
}

function childrenOf({ value }: Tree): [string, Tree][] {
  if (value instanceof Map) return [...value];
  return Array.isArray(value) ? value.map((item, index) => [String(index), item]) : [];
}

function toJson(tree: Tree): string {
  const { value, json } = tree;
  if (Array.isArray(value)) return `[${value.map(toJson)}]`;
  if (!(value instanceof Map)) return json ?? JSON.stringify(value);
  return `{${childrenOf(tree).map(([name, child]) => `${JSON.stringify(name)}:${toJson(child)}`)}}`;
}

function entryOf(tree: Tree): Entry {
  const { value, origin, sensitive } = tree;
  return { value: typeof value === "string" ? value : toJson(tree), origin, sensitive };
}

/** The view of a document that was read whole. Objects are groups or maps, and arrays are lists. */
export function treeGetter(root: Tree, traits: Pick<Getter, "name" | "exclusive"> = {}): Getter {
  const entries: [Key, Entry][] = [];
  const add = (tree: Tree, path: string[]): void => {
    if (!(tree.value instanceof Map)) {
      if (tree.value !== null) entries.push([new Key(path), entryOf(tree)]);
    } else for (const [name, child] of childrenOf(tree)) add(child, [...path, name]);
  };
  add(root, []);
  return indexedGetter(entries, traits);
}
