// Finds the items of a list or map that have keys of their own, such as `SERVERS_0_HOST`.
import { after, cut, isInside, type Key, prefixOf, toEnv } from "../../contracts/key.ts";
import type { Reading } from "../../load/reading.ts";
import type { Name } from "../../lookup/name.ts";
import { type Found, keysUnder, type Source } from "../../lookup/source.ts";
import { ownerOf } from "../owners.ts";
import { fieldTest, isEntry } from "../template.ts";
import type { ItemRules } from "./items.ts";

/** One key that belongs to an item. */
export interface Listed {
  readonly key: Key;
  /** The item's name as the source spells it. */
  readonly spelling: string;
  /** The item is a member of a nested object, as against a part of a flat name. */
  readonly isMember: boolean;
  /** The key is none of the item's fields, and shows only that the item is there. */
  readonly isStray: boolean;
}

/** A name under a collection, as the shape declares it: in an item, that is in the template. */
export function declaredName({ at, field, names }: Reading, name: string): string {
  const parent = at.item && names.find(({ key }) => name.startsWith(prefixOf(key)));
  return parent ? prefixOf(field.key) + name.slice(prefixOf(parent.key).length) : name;
}

/** How many entries such as `*` end a path. They add nothing to its name, so no cut removes them. */
function countUnnamed({ path }: Key): number {
  return path.length - 1 - path.findLastIndex((part) => /[^_]/.test(toEnv(part)));
}

/** Whether a key is in an object such as `labelsOld`, whose name only starts as `labels` does. */
function isBeside({ path }: Key, prefix: string): boolean {
  const [head] = cut(path, prefix);
  return head.length < path.length && head.at(-1) !== path[head.length - 1];
}

/**
 * The keys of items among those that a source lists under one of a collection's names. `object` is
 * the nested object that the source holds there, if any.
 */
export function* listedUnder(
  collection: Reading,
  rules: ItemRules,
  parent: Name,
  source: Source,
  listing: Key[],
  object: Found | undefined,
): Generator<Listed> {
  const { field, at } = collection;
  const prefix = prefixOf(parent.key);
  const keys = keysUnder(source, listing, prefix);
  if (!keys.length) return;
  const members = new Map(object?.entry.members?.map((member) => [member.name, member]));
  const isField = fieldTest(rules.item);
  const shortest = (at.item ? prefixOf(field.key) : prefix).length;
  const unnamed = countUnnamed(parent.key);
  for (const key of keys) {
    if (!isInside(key, at.entries?.[source.rank])) continue;
    if (ownerOf(field.place.owners, declaredName(collection, key.asEnv()), shortest)) continue;
    if (object && isBeside(key, prefix)) continue;
    const path = after(key.path, prefix).slice(key.path.length > 1 ? unnamed : 0);
    const member = members.get(path[0] ?? "");
    if (member && isEntry(member, rules.item)) {
      const isStray = member.json === "{}" && !isField(toEnv(["", ...path.slice(1)].join("_")));
      yield { key, spelling: member.name, isMember: true, isStray };
    } else {
      const spelling = rules.itemOf(path, isField);
      if (spelling !== undefined) yield { key, spelling, isMember: false, isStray: false };
    }
  }
}
