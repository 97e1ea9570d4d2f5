import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import { flatten, type Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { locate, nameToType } from "../report/locate.ts";
import { isNested } from "../sources/entry.ts";

/** What the shell, the system or a container sets for every program. */
const SYSTEM = new Set(
  "PATH HOME USER USERNAME LOGNAME SHELL PWD HOSTNAME LANG TERM TMPDIR TEMP TMP EDITOR DISPLAY MAIL OS".split(
    " ",
  ),
);

/** Each gives what to say of the name that a field was set by, if anything. */
const NAME_RULES: ((found: Found, reading: Reading) => string | false | undefined)[] = [
  ({ name, source }, reading) => {
    // The array of a document has had the hint as a whole.
    if (!name.isFormer || isNested(reading.at.item?.collection.found?.entry)) return undefined;
    return `is an old name: rename it to ${nameToType(reading, source)}`;
  },
  ({ name, source }, { field }) => {
    const variable = name.key.asEnv();
    if (!SYSTEM.has(variable) || !field.reads) return undefined;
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

/** Hints at fields that are set by a doubtful name, or that should not be set at all. */
export function noteDoubtfulNames(load: Load): void {
  for (const reading of load.readings) {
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
