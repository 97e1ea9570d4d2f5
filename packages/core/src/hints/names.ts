import { isSystemVariable } from "@flatpack/disclosure";
import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import { flatten, type Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { locate, nameToType, variableOf } from "../report/locate.ts";
import { findOverridden } from "../report/overridden.ts";
import { isNested } from "../sources/entry.ts";

/** Each gives what to say of the name that a field was set by, if anything. */
const NAME_RULES: ((found: Found, reading: Reading) => string | false | undefined)[] = [
  ({ name, source }, reading) => {
    // The array of a document has had the hint as a whole.
    if (!name.isFormer || isNested(reading.at.item?.collection.found?.entry)) return undefined;
    return `is an old name: rename it to ${nameToType(reading, source)}`;
  },
  ({ name, source }, { field }) => {
    const variable = name.key.asEnv();
    if (!isSystemVariable(variable) || !field.reads) return undefined;
    const isShared = source?.view.variables && !source.view.exclusive;
    // A field that is written in capitals asks for the variable by name.
    const isByChance =
      name.key === field.key &&
      String(field.key) !== variable &&
      !field.options.env &&
      !field.options.raw;
    return (
      isShared &&
      isByChance &&
      `is the system's own variable, and it sets ${field.key}: give the field { env: "${variable}" } if that is meant, or else another name`
    );
  },
];

/** Whether a field is deprecated, or a rule above may fit it. A new rule must be let through here. */
export function hasDoubtfulName({ found, field }: Reading): unknown {
  return (
    field.options.deprecated ||
    (found && (found.name.isFormer || isSystemVariable(found.name.key.asEnv())))
  );
}

/** Hints at fields that are set by a doubtful name, or that should not be set at all. */
export function noteDoubtfulNames(load: Load, readings: Reading[]): void {
  for (const reading of readings) {
    const { found, field } = reading;
    const { deprecated } = field.options;
    // A group or a list may be set through its parts alone.
    const setBy = deprecated && flatten(reading).find((part) => part.found);
    if (setBy)
      load.hints.add(
        () =>
          new BadValue(`is deprecated: ${deprecated}`, locate(load, reading, found ?? setBy.found)),
      );
    if (!found || found.place || found.failure) continue;
    for (const rule of NAME_RULES) {
      const advice = rule(found, reading);
      if (advice) load.hints.add(() => new BadValue(advice, locate(load, reading)));
    }
  }
}

/** Whether a field that has an old name is set by another. */
export function hasOldName({ found, names }: Reading): unknown {
  return found && names.length > 1 && !found.name.isFormer && names.at(-1)?.isFormer;
}

/** Hints at each old name that is still set, to another value than the one that won. */
export function noteLeftoverNames(load: Load, renamed: Reading[]): Awaitable<unknown> {
  return andThen(
    load.sources.tentatively(() => findOverridden(load, renamed)),
    () => {
      for (const reading of renamed) {
        const winner = reading.found as Found;
        const isLeftover = ({ name, entry, source }: Found): unknown =>
          name.isFormer &&
          source === winner.source &&
          !entry.sensitive &&
          entry.value !== winner.entry.value;
        const lost = load.overrode.get(reading)?.find(isLeftover);
        const reason = `is an old name, and is not read since ${variableOf(winner)} is set: remove it`;
        if (lost) load.hints.add(() => new BadValue(reason, locate(load, reading, lost)));
      }
    },
  );
}
