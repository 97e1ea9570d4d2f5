import type { Getter, Member } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import { SourceError } from "../errors/problem.ts";
import { Secret } from "../fields/secret-value.ts";
import { byName } from "../lookup/source.ts";
import { type Tree, viewOfTree } from "./tree-getter.ts";

/** An array is one text, so that no limit on keys applies to it. */
function treeOfArray(items: unknown[], sensitive: boolean | undefined): Tree {
  const tree: Tree = { value: null, sensitive: !!sensitive };
  tree.json = JSON.stringify(items, function (this: Record<string, unknown>, name, shown) {
    // `shown` is what toJSON() gave, which for a Secret is not its value.
    const given = this[name];
    tree.sensitive ||= given instanceof Secret;
    const item = given instanceof Secret ? given.reveal() : shown;
    return typeof item === "bigint" ? `${item}` : item;
  });
  return { ...tree, value: tree.json };
}

function treeOf(value: unknown, origin: string, depth = 0, sensitive?: boolean): Tree {
  if (value === undefined || value === null) return { value: null };
  if (depth > MAX_DEPTH) throw new SourceError(TOO_DEEP, { origin });
  if (value instanceof Secret) return treeOf(value.reveal(), origin, depth, true);
  if (value instanceof Date) return { value: value.toJSON() ?? String(value), sensitive };
  if (Array.isArray(value)) return treeOfArray(value, sensitive);
  if (typeof value !== "object" || value instanceof URL) {
    const isLiteral =
      typeof value === "boolean" || typeof value === "bigint" || Number.isFinite(value);
    return { value: String(value), json: isLiteral ? String(value) : undefined, sensitive };
  }
  const members = new Map<string, Tree>();
  for (const [name, inner] of value instanceof Map ? value : Object.entries(value)) {
    if (inner !== undefined) members.set(String(name), treeOf(inner, origin, depth + 1, sensitive));
  }
  // An empty object overrides nothing, though inside a json() value it stays what it is.
  return members.size ? { value: members, sensitive } : { value: null, json: "{}" };
}

/** Entries come in the order of their names, as from any store. */
function inOrder(a: Member, b: Member): number {
  return byName(new Key([a.name]), new Key([b.name]));
}

/**
 * A source for tests and overrides. Names are flat (`{ DATABASE_PORT: "5432" }`) or nested
 * (`{ database: { port: 5432 } }`). The object is read again for each load.
 */
export function objectGetter(
  values: object,
  { name = "object" }: { name?: string | undefined } = {},
): Getter {
  const snapshot = (): Getter =>
    viewOfTree(treeOf(values, name), { name }, ({ value }) => value as string, inOrder);
  return {
    name,
    exclusive: true,
    snapshot,
    get: (key, options) => snapshot().get(key, options),
    keys: () => snapshot().keys?.() ?? [],
  };
}
