import type { Key } from "../contracts/key.ts";
import type { Name } from "../lookup/name.ts";
import type { BaseField } from "./field.ts";
import { fault, pathOf } from "./site.ts";

function hasVariable({ names }: BaseField): boolean {
  return names.some(({ exact }) => exact);
}

function checkDistinct(field: BaseField, other: BaseField): void {
  if (other.key.asEnv() !== field.key.asEnv() || hasVariable(other) || hasVariable(field)) return;
  const both = `${pathOf(other)} and ${pathOf(field)}`;
  fault(field, `is the name of both ${both}: rename one with { key }`, "duplicate name");
}

/** Records who reads each name, which finds two fields with one name. */
export function claim(field: BaseField): void {
  const { key: own, names, place } = field;
  const { owners, role } = place;
  if (role === "copy") return;
  const name = own.asEnv();
  const other = owners.get(name);
  if (other) checkDistinct(field, other);
  owners.set(name, field);
  for (let index = 0; index < names.length; index++) {
    const { key, isGuess } = names[index] as Name;
    if (key !== own && !isGuess && !owners.has(key.asEnv())) owners.set(key.asEnv(), field);
  }
}

/** The field that reads a name, as its own or as one of its items', if its name is long enough. */
export function ownerOf(
  owners: ReadonlyMap<string, BaseField>,
  key: Key | string,
  shortest = 0,
): BaseField | undefined {
  const name = typeof key === "string" ? key : key.asEnv();
  // No declared name is this long, and a name of a million words must not be tried word by word.
  for (let end = shortest; end < name.length && end < 1000; ) {
    end = name.indexOf("_", end + 1);
    if (end < 0) end = name.length;
    const owner = owners.get(name.slice(0, end));
    if (owner?.reads?.(name.slice(end))) return owner;
  }
  return undefined;
}
