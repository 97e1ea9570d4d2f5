import type { Entry, GetOptions, Getter, Member } from "../contracts/getter.ts";
import { isInside, Key } from "../contracts/key.ts";
import { BadValue } from "../errors/problem.ts";
import { indexedGetter, type Stored } from "./indexed-getter.ts";

/** A value of a document: text as it was written, `null` for unset, an array or an object. */
export interface Tree {
  value: string | null | readonly Tree[] | ReadonlyMap<string, Tree>;
  /** How `json()` and the number fields see a single value that is not a string: `true`, `255`. */
  json?: string | undefined;
  /** Where it is: `config.yaml:3`. */
  origin?: string | undefined;
  sensitive?: boolean | undefined;
}

type Traits = Pick<Getter, "name" | "exclusive">;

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

function isSensitive(tree: Tree): boolean {
  return !!tree.sensitive || childrenOf(tree).some(([, child]) => isSensitive(child));
}

/** An object that holds only nulls is unset, but an empty one is not. */
function isSet(tree: Tree): boolean {
  const { value } = tree;
  if (!(value instanceof Map)) return value !== null;
  for (const child of value.values()) if (isSet(child)) return true;
  return !value.size;
}

function memberOf([name, { value, json, origin }]: [string, Tree]): Member {
  if (typeof value === "string")
    return { name, text: value, json: json ?? JSON.stringify(value), origin };
  // What is inside is read by its own keys.
  const text = value === null ? "null" : value instanceof Map ? "{}" : "[]";
  return { name, text, json: text, origin };
}

/** An array or object, as a field of this type reads it. */
function branchEntry(tree: Tree, type: string | undefined): Entry | undefined {
  const { origin } = tree;
  const isArray = Array.isArray(tree.value);
  const takesObject = type === "map" || type === "group";
  if (!isArray && (!type || type === "list")) return undefined;
  const members = childrenOf(tree)
    .filter(([, child]) => isArray || isSet(child))
    .map(memberOf);
  if (isArray ? type === "list" : takesObject)
    return { value: "", origin, members, sensitive: tree.sensitive };
  const entry = { value: toJson(tree), origin, sensitive: isSensitive(tree) };
  return takesObject || !type ? entry : { ...entry, members };
}

/** A single value of a document. A string that holds JSON or a ciphertext is not quoted again. */
function documentText({ value, json }: Tree, type = ""): string {
  const text = value as string;
  if (type === "json") return json ?? (/^([[{]|kms:|$)/.test(text) ? text : JSON.stringify(text));
  return /^(int|number|bigint|port|bytes|duration)$/.test(type) ? (json ?? text) : text;
}

/** `textOf` gives the text of a single value, and `order` sorts the members of an object. */
export function viewOfTree(
  root: Tree,
  traits: Traits,
  textOf: typeof documentText,
  order?: (a: Member, b: Member) => number,
): Getter {
  const leaves: [Key, Stored][] = [];
  const branches = new Map<string, [Key, Tree][]>();
  const add = (tree: Tree, path: string[]): void => {
    const { value, origin, sensitive } = tree;
    const key = new Key(path);
    if (typeof value === "string") {
      leaves.push([
        key,
        (options) =>
          isInside(key, options?.entries)
            ? { value: textOf(tree, options?.type), origin, sensitive }
            : undefined,
      ]);
    } else if (value) {
      const children = childrenOf(tree);
      // An empty array or object is listed too, since it may be an entry of a map.
      if (!children.length && path.length) leaves.push([key, () => undefined]);
      if (path.length)
        branches.get(key.asEnv())?.push([key, tree]) ?? branches.set(key.asEnv(), [[key, tree]]);
      for (const [name, child] of children) add(child, [...path, name]);
    }
  };
  add(root, []);
  const index = indexedGetter(leaves, traits);

  function branchAt(key: Key, options: GetOptions = {}): Entry | undefined {
    const [entry, other] = (branches.get(key.asEnv()) ?? []).flatMap(
      ([stored, tree]) =>
        (isInside(stored, options.entries) &&
          (options.type === "json" || isSet(tree)) &&
          branchEntry(tree, options.type)) ||
        [],
    );
    // Objects merge key by key, in whatever spelling.
    if (other && options.type !== "map" && options.type !== "group") {
      throw new BadValue(`is set twice, in two spellings: also at ${other.origin ?? traits.name}`, {
        key,
        origin: entry?.origin,
      });
    }
    return order && entry?.members ? { ...entry, members: entry.members.toSorted(order) } : entry;
  }

  return { ...index, get: (key, options) => index.get(key, options) ?? branchAt(key, options) };
}

/** The view of a document that was read whole. Objects are groups or maps, and arrays are lists. */
export function treeGetter(root: Tree, traits: Traits = {}): Getter {
  return viewOfTree(root, traits, documentText);
}
