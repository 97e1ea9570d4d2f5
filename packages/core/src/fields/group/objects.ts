// A group may be given as a JSON object: on its own name, or as a member of a larger value.
import { type Awaitable, all, andThen } from "../../contracts/awaitable.ts";
import { toEnv } from "../../contracts/key.ts";
import { BadValue, UnknownKey } from "../../errors/problem.ts";
import type { Load } from "../../load/load.ts";
import type { Cursor, Reading } from "../../load/reading.ts";
import { ask, peekAll } from "../../lookup/find.ts";
import type { Found, Source } from "../../lookup/source.ts";
import { locate } from "../../report/locate.ts";
import { queryOf } from "../../report/query.ts";
import { refuseValue } from "../../report/refusals.ts";
import { OBJECT, splitObject } from "../../values/members.ts";
import { Refusal } from "../../values/refusal.ts";
import type { BaseField, Field } from "../field.ts";
import { Whole } from "../members.ts";
import { ownerOf } from "../owners.ts";
import { accept } from "../setting.ts";
import { isEmbedded } from "../site.ts";

/** The fields of a group and of those embedded in it, by each name that a member may have. */
function fieldsByName(
  group: BaseField,
  fields: Map<string, BaseField> = new Map(),
): Map<string, BaseField> {
  for (const { base } of group.fields ?? []) {
    if (base.fields && isEmbedded(base)) fieldsByName(base, fields);
    else {
      for (const { key, isGuess } of base.names) {
        const guess = toEnv(key.path.at(-1) ?? "");
        if (isGuess && !fields.has(guess)) fields.set(guess, base);
      }
      fields.set(toEnv(base.property), base).set(toEnv(base.key.path.at(-1) ?? ""), base);
    }
  }
  return fields;
}

const indexes = new WeakMap<BaseField, Map<string, BaseField>>();

function hand(into: Map<string, Found[]>, { key }: BaseField, found: Found): void {
  into.set(key.asEnv(), [...(into.get(key.asEnv()) ?? []), found]);
}

/** Hands each member of one object to its field. Returns whether any is for a field. */
function distribute(
  load: Load,
  reading: Reading,
  object: Found,
  into: Map<string, Found[]>,
): boolean {
  const { field: group, at } = reading;
  const fields = indexes.get(group) ?? fieldsByName(group);
  indexes.set(group, fields);
  const whole = new Whole(load, reading, object, splitObject);
  const seen = new Set<BaseField>();
  const refuse = (reason: string): void => refuseValue(load, reading, new Refusal(reason), object);
  const isGiven = reading.given?.includes(object);
  // The case of a variant has no property, so a hook there gets the whole object. One that stands
  // on the group's own name it finds by itself.
  const hook = fields.get("")?.readsItself && fields.get("");
  if (hook && isGiven) hand(into, hook, object);
  // A hook reads a few members at a time, so the others are no mistake.
  const doubts = hook || group.place.hook ? undefined : isGiven ? load.warnings : load.hints;
  let isOurs = !whole.members.length;
  whole.members.forEach(({ name = "", text, json }, index) => {
    const field = fields.get(toEnv(name));
    isOurs ||= !!field;
    if (!field) {
      doubts?.add(
        () => new UnknownKey("is not a setting", locate(load, reading, whole.member(index))),
      );
    } else if (json === "null") {
      // It counts as unset, but a schema may have meant it to stand in place of the default.
      if (field.options.impliedDefault != null) {
        refuse(`sets ${field.property} to null, which cannot replace its default`);
      }
    } else if (text || field.options.allowEmpty) {
      if (seen.has(field)) refuse(`sets ${field.property || name} twice`);
      seen.add(field);
      hand(into, field, whole.member(index, `.${field.property || name}`));
    }
  });
  return isOurs || !!at.item;
}

/** The JSON objects on the group's own names. Only a source that lists its keys is asked. */
function ownObjects(load: Load, reading: Reading): Awaitable<Found[]> {
  const { field, at } = reading;
  const query = queryOf(reading);
  const peeks = peekAll(
    load.sources,
    reading,
    { ...query, secret: false },
    (source, { key }) =>
      source.rank >= at.lowestRank &&
      source.view.keys &&
      key.asEnv() &&
      !ownerOf(field.place.owners, at.item ? field.key : key),
  );
  const open = ({ entry, source, name }: Found): Awaitable<Found[]> => {
    reading.isMentioned ||= entry.members?.length === 0;
    const isObject = OBJECT.test(entry.value);
    // A peek does not show what is encrypted or in a file.
    if (!isObject && !(entry.sensitive && entry.value)) return [];
    return andThen(ask(load.sources, source as Source, name, query, reading), (found) => {
      if (found?.failure && !isObject) {
        const reason = "could not be read, so it sets nothing in its group";
        load.hints.add(() => new BadValue(reason, locate(load, reading, { entry, source, name })));
        return [];
      }
      return found && (found.failure || OBJECT.test(found.entry.value)) ? [found] : [];
    });
  };
  return andThen(peeks, (found) =>
    found.length ? andThen(all(found.map(open)), (objects) => objects.flat()) : found,
  );
}

function withMembers(load: Load, reading: Reading, own: Found[]): Cursor {
  const { at, given = [] } = reading;
  const members = new Map<string, Found[]>();
  const rankOf = ({ source }: Found): number => source?.rank ?? 0;
  for (const object of [...own, ...given].sort((a, b) => rankOf(b) - rankOf(a))) {
    const isOurs = !accept(load, reading, object) || distribute(load, reading, object, members);
    if (isOurs || given.includes(object)) reading.found ??= object;
  }
  load.isCutShort ||= reading.failed;
  return { ...at, members };
}

/** Reads the objects that a group is given as, and gives the cursor for its fields. */
export function readObjects(load: Load, reading: Reading): Awaitable<Cursor> {
  const { field, at, given, names } = reading;
  const hasName = names.length && field.key.path.length && !isEmbedded(field);
  return andThen(hasName ? ownObjects(load, reading) : [], (own) =>
    own.length || given?.length ? withMembers(load, reading, own) : at,
  );
}

/** What the objects on the enclosing groups hold for a field. */
export function membersFor({ base }: Field, { members }: Cursor): Found[] | undefined {
  return members && !(base.fields && isEmbedded(base)) ? members.get(base.key.asEnv()) : undefined;
}
