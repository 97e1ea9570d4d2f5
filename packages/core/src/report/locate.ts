import type { ProblemOptions } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { mainName, typedName } from "../lookup/name.ts";
import type { Found, Source } from "../lookup/source.ts";

export function originOf({ entry, source }: Found): string | undefined {
  return entry.origin ?? source?.name;
}

/** The name that the operator typed for an answer. */
export function variableOf({ entry, name, source, place = "" }: Found): string {
  return (
    (entry.variable ?? typedName(entry.key ? { ...name, key: entry.key } : name, source)) + place
  );
}

/** What to type in a source to set a field. */
export function nameToType({ key, names }: Reading, source: Source | undefined): string {
  return key.asEnv() && (source?.view.spell?.(key) ?? typedName(mainName(key, names), source));
}

/** The source whose spelling names a field that is not set: the last that spells it as a variable. */
export function usualSource({ sources: { list } }: Load): Source | undefined {
  return list.findLast(({ view }) => !view.spell) ?? list.at(-1);
}

/** The name and place of a field: where it is set, or else what to type. */
export function locate(
  load: Load,
  reading: Reading,
  found: Found | undefined = reading.found,
): ProblemOptions {
  const { key } = reading;
  if (found) return { key, variable: variableOf(found) || undefined, origin: originOf(found) };
  return key.asEnv() ? { key, variable: nameToType(reading, usualSource(load)) } : {};
}
