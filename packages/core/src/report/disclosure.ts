// What may be shown of a value is decided here, for errors, warnings, `explain` and `describe`.
import {
  isCredentialName,
  isHarmless,
  namesCredential,
  REDACTED,
  shorten,
  withoutCredentials,
  withoutLaterLines,
  withoutSpill,
} from "@flatpack/disclosure";
import type { Key } from "../contracts/key.ts";
import type { BaseField } from "../fields/field.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { type Name, typedName } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import { type Secrets, secretsOf } from "./secrets.ts";

/** No credential is a valid value of these types. */
const PLAIN_TYPES = /^(boolean|oneOf|duration|bytes|date)$/;
const NUMBER_TYPES = /^(int|number)$/;

/** Whether a name such as `DB_PASSWORD` or `apiKey` suggests that its value must not be shown. */
export function looksLikeCredential(key: Key): boolean {
  return isCredentialName(key.asEnv());
}

/** Whether a value under a credential's name is plainly something else, such as its lifetime. */
function isPlainly(field: BaseField, name: string, text: string | undefined): boolean {
  if (PLAIN_TYPES.test(field.type) && (text === undefined || field.accepts?.(text))) return true;
  return text === undefined
    ? NUMBER_TYPES.test(field.type) && isHarmless(name, "1")
    : isHarmless(name, text);
}

function chosenFor({ options, place }: BaseField): boolean | undefined {
  return place.secret || (options.sensitive ?? place.sensitive);
}

/** Whether the shape or a name says that this text, or any text, of a field is not to be shown. */
export function isSensitiveField(
  field: BaseField,
  names: readonly Name[] = field.names,
  text?: string,
): boolean {
  const chosen = chosenFor(field);
  if (chosen) return true;
  if (field.item && isSensitiveField(field.item.base, undefined, text)) return true;
  if (field.fields) return field.fields.some(({ base }) => isSensitiveField(base));
  if (chosen === false) return false;
  for (const { key } of names) {
    const name = key.asEnv();
    if (isCredentialName(name) && !isPlainly(field, name, text)) return true;
  }
  return false;
}

/** Whether the text of a map or of JSON has a member such as `Authorization`. */
export function hasCredentialMember(field: BaseField, text: string): boolean {
  const hasMembers = field.nests || (!!field.item && !field.isNumbered) || text.startsWith("{");
  return hasMembers && chosenFor(field) !== false && namesCredential(text);
}

/** Whether this answer for a field, or else its default, must not be shown at all. */
export function isWithheld(reading: Reading, found: Found | undefined = reading.found): boolean {
  const { field } = reading;
  const chosen = chosenFor(field);
  if (chosen || found?.entry.sensitive) return true;
  if (chosen === false) return false;
  if (reading.isFromSecret) return true;
  const text = found?.entry.value ?? field.format(reading.parsed);
  // An index says nothing, and what is around the list has marked its members already.
  const isIndexed = found?.place && !reading.names.length && /^\d+$/.test(reading.name);
  const own = isIndexed ? field.key : reading.key;
  const names = [own, ...reading.names.map(({ key }) => key)].map((key) => key.asEnv());
  if (found) names.push(typedName(found.name, found.source).toUpperCase());
  return (
    names.some((name) => isCredentialName(name) && !isPlainly(field, name, text)) ||
    (!!found && !field.item && hasCredentialMember(field, found.entry.value))
  );
}

/** Whether anything in the field, its items included, must not be shown. */
export function holdsWithheld(reading: Reading): boolean {
  const { field, parts } = reading;
  if (parts.some(holdsWithheld)) return true;
  if (!field.isSetting) return false;
  return isWithheld(reading) || (!!field.item && isSensitiveField(field.item.base));
}

/** The texts of this load that nothing may show. */
export function secretsIn(load: Load): Secrets {
  return secretsOf(load, (reading, found) => {
    const { field, hasForgotten } = reading;
    if (!field.item || found) return isWithheld(reading, found);
    const forgotten = hasForgotten && reading.found?.entry.value;
    return holdsWithheld(reading) || (!!forgotten && hasCredentialMember(field, forgotten));
  });
}

/** A text of a field as a report may show it: with credentials masked, or not at all. */
export function visibleText(load: Load, reading: Reading, text: string, found?: Found): string {
  if (isWithheld(reading, found) || hasCredentialMember(reading.field, text)) return REDACTED;
  // A text that was refused may be anything, such as two lines run together.
  const safe = withoutLaterLines(withoutCredentials(text));
  const masked = reading.failed ? withoutSpill(safe) : safe;
  return secretsIn(load).areIn(masked) ? REDACTED : masked;
}

/** The value as the subject of a sentence. */
export function shown(
  load: Load,
  reading: Reading,
  found: Found | undefined = reading.found,
): string {
  // The text of a whole list, map or group may hold a secret under any name.
  const isSingle = found && reading.field.accepts && !found.entry.members;
  const text = isSingle ? visibleText(load, reading, found.entry.value, found) : REDACTED;
  return text === REDACTED ? "the value" : JSON.stringify(shorten(text, 60));
}
