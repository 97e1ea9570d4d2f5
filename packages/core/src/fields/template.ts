import type { Member } from "../contracts/getter.ts";
import { type BaseField, type Field, settingsOf } from "./field.ts";

const tests = new WeakMap<Field, (rest: string) => boolean>();

/** Gives a test of whether `rest`, such as `_HOST`, is what an item's name needs to be a setting's. */
export function fieldTest(item: Field): (rest: string) => boolean {
  let test = tests.get(item);
  if (!test) {
    const start = item.base.place.name.key.asEnv().length;
    const fields = settingsOf(item).flatMap((field) =>
      field.names.map(({ key }): [string, BaseField] => [key.asEnv().slice(start), field]),
    );
    // A group inside the item may be given as JSON on its own name.
    const groupsIn = ({ base }: Field): string[] =>
      base.fields ? [base.key.asEnv().slice(start), ...base.fields.flatMap(groupsIn)] : [];
    const groups = new Set(groupsIn(item).filter(Boolean));
    test = (rest) =>
      groups.has(rest) ||
      fields.some(
        ([name, field]) => rest.startsWith(name) && field.reads?.(rest.slice(name.length)),
      );
    tests.set(item, test);
  }
  return test;
}

/**
 * Whether a member of a nested object is one entry. It is not where the shapes differ: for single
 * values, `{ a: { b: 1 } }` holds the entry `a/b`; for groups, `{ EU_HOST: "x" }` holds `EU`.
 */
export function isEntry({ text, json }: Member, { base }: Field): boolean {
  if (json === "{}") return !base.accepts || base.nests;
  return !(base.fields || base.readsItself) || text.trimStart().startsWith("{");
}
