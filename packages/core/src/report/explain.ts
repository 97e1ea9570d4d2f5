import { REDACTED, withoutCredentials } from "@flatpack/disclosure";
import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import type { Problem, UnknownKey } from "../errors/problem.ts";
import { pathOf } from "../fields/site.ts";
import type { Load } from "../load/load.ts";
import { flatten, type Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { PEEK } from "../lookup/sources.ts";
import { defaultText, type FieldInfo, infoOf, joinPath } from "./describe.ts";
import { holdsWithheld, secretsIn, visibleText } from "./disclosure.ts";
import { locate, originOf, variableOf } from "./locate.ts";

/** A value that lost to a later source or a preferred name. */
export interface Overridden {
  name: string;
  /** Its text, or `[redacted]`. */
  value: string;
  origin: string | undefined;
}

/** One setting after a load. Its `name` is the one that the operator typed, or would type. */
export interface FieldExplanation extends FieldInfo {
  /** Its text, or `[redacted]`. Absent if it has no value. */
  value?: string;
  /** Where the value came from: `.env:3`, `env` or `default`. Absent if it has no value. */
  origin?: string;
  /** What it overrode, the nearest first. */
  overrode: Overridden[];
  /** The settings of each item that a list or map has. */
  items?: FieldExplanation[];
}

/** What a load would do, and why. It holds no secret. */
export interface Explanation {
  fields: FieldExplanation[];
  /** What `unmarshal` would throw. */
  problems: Problem[];
  /** How many problems there are besides, where they are too many to list. */
  omitted?: number;
  /** Warnings and hints. */
  warnings: string[];
  /** The keys that no field reads, in the sources that belong to the app. */
  unused: UnknownKey[];
}

/** Adds the item keys that lost to a whole value to what their list or map overrode. */
export function findHidden(load: Load): Awaitable<unknown> {
  return all(
    load.hidden.map(({ collection, source, name }) =>
      andThen(load.sources.get(source, name, PEEK), (found) => {
        const lost = load.overrode.get(collection);
        // The array of a document is there already, as a whole.
        if (
          !found ||
          found.failure ||
          lost?.slice(0, 9).some((other) => other.source === source && other.entry.members)
        )
          return;
        // Which of the item's fields it is for is not known, so neither is whether it may show.
        lost?.push({ ...found, entry: { ...found.entry, sensitive: true } });
      }),
    ),
  );
}

/** The text of a setting's value, before anything is withheld. */
function textOf(reading: Reading, isSet: boolean): string | undefined {
  const { field, found, state, parsed } = reading;
  if (state === "default")
    return (
      (field.options.defaultFrom ? field.format(parsed) : undefined) ??
      defaultText(field) ??
      "(computed)"
    );
  if (!field.item || !isSet)
    return found?.failure || state === "unset" ? undefined : found?.entry.value;
  const text = state && !reading.failed ? field.format(parsed) : undefined;
  // Hiding the passwords of several URLs in one text would hide what stands between them.
  return text && withoutCredentials(text) === text
    ? text
    : `(${Object.keys(parsed ?? reading.parts).length} items)`;
}

function explainOne(load: Load, reading: Reading, path: string): FieldExplanation {
  const { field, parts } = reading;
  const info = infoOf(field, path, reading.key, reading.names);
  const isHidden = holdsWithheld(reading) || field.options.raw;
  const show = (text: string, found?: Found): string =>
    isHidden ? REDACTED : visibleText(load, reading, text, found);
  const answers = [reading, ...parts.flatMap((part) => flatten(part))].flatMap(
    ({ found }) => found ?? [],
  );
  const text = textOf(reading, answers.length > 0 || reading.isMentioned);
  const origins = new Set(answers.filter(({ failure }) => failure !== true).map(originOf));
  const sensitive =
    field.item || !reading.found
      ? info.sensitive || holdsWithheld(reading)
      : holdsWithheld(reading);
  return {
    ...info,
    sensitive,
    default: sensitive || secretsIn(load).areIn(info.default ?? "") ? undefined : info.default,
    name: locate(load, reading).variable ?? info.name,
    value: text === undefined ? undefined : show(text),
    origin: reading.state === "default" ? "default" : [...origins].join(", ") || undefined,
    overrode: (load.overrode.get(reading) ?? []).map((lost) => ({
      name: variableOf(lost),
      value: field.item && !lost.entry.sensitive ? `(${field.type})` : show(lost.entry.value, lost),
      origin: originOf(lost),
    })),
    // The name of an entry of a withheld map is withheld too, so its label is used.
    items:
      field.item &&
      parts.flatMap((part) =>
        explainFields(load, part, joinPath(info.path, part.at.item?.label ?? "")),
      ),
  };
}

/** One row for each setting under a reading. */
export function explainFields(load: Load, reading: Reading, path = ""): FieldExplanation[] {
  const { field, parts } = reading;
  if (field.isSetting) return [explainOne(load, reading, path)];
  if (!field.readsItself) return parts.flatMap((part) => explainFields(load, part, path));
  // A hook may read one key several times.
  const rows = parts.flatMap((part) => explainFields(load, part, joinPath(path, pathOf(field))));
  return [...new Map(rows.map((row) => [row.name, row])).values()];
}
