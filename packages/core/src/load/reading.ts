import { Key } from "../contracts/key.ts";
import type { Problem } from "../errors/problem.ts";
import type { BaseField } from "../fields/field.ts";
import type { Range } from "../lookup/find.ts";
import type { Name } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import type { Load } from "./load.ts";

/** The item of a list or map that is being read. All items share the fields of one template. */
export interface ItemPlace {
  readonly collection: Reading;
  /** Its index or name as reports show it. */
  readonly label: string;
  /** Its own names, under which its fields are. None if it is only a member of a whole text. */
  readonly names: readonly Name[];
  /** Whether a field that is declared beside the collection has this name. */
  isDeclared(name: Name): boolean;
}

/** The state of building one shape, which computed defaults make a matter of several passes. */
export interface Build {
  /** What `defaultFrom` and `requiredWhen` are given. */
  root?: Reading | undefined;
  pass: number;
  /** Set while a `defaultFrom` or `requiredWhen` runs, to hear of a field that has no value. */
  onUnready?: ((reading: Reading) => never) | undefined;
}

/** Where in a load a field is read. */
export interface Cursor extends Range {
  readonly build: Build;
  readonly item?: ItemPlace | undefined;
  /** The members of JSON objects on the enclosing groups, by the name of the field they are for. */
  readonly members?: ReadonlyMap<string, Found[]> | undefined;
  /** The objects of the shape around it that are being filled as copies, each with its copy. */
  readonly copies?: readonly (readonly [original: object, copy: object])[] | undefined;
  /** Its name was found by listing keys. */
  readonly listed?: boolean;
  /** How many `unmarshalFrom` hooks are around it. */
  readonly hooks?: number | undefined;
  /** It is in the tail of a very long collection, and will be forgotten if nothing is wrong. */
  readonly isTransient?: boolean;
}

/** A problem that is worded at the end, when every secret that it must not show is known. */
export type Note = () => Problem;

const NO_PARTS: readonly Reading[] = [];

/** What one load found for one field. */
export class Reading {
  /** The field inside any wrappers. */
  readonly field: BaseField;
  readonly at: Cursor;
  readonly names: readonly Name[];
  /** Its members of larger values. */
  readonly given: readonly Found[] | undefined;
  /** Its property, or its name as an item. */
  name: string;
  /** The winning answer. */
  found: Found | undefined;
  /** The fields of a group, the items of a collection, or what a hook read. */
  parts: readonly Reading[] = NO_PARTS;
  /** A source asks for it without giving it a text, as an empty object does. */
  isMentioned = false;
  /** Some of its items are not in `parts`, because there are so many. */
  hasForgotten = false;
  /** Its default was computed from a secret. */
  declare isFromSecret?: boolean;
  /** Absent until it is built, and so for a field of an optional group that does not appear. */
  state: "set" | "default" | "unset" | undefined;
  /** The later pass that it, or a field in it, waits for; 0 if none. */
  waitsFor = 0;
  /** It has no usable value. Its own `problems`, or those of its parts, say why. */
  failed = false;
  /** A text stands for "is required", with what a transform had to add. */
  problems: (Note | string)[] | undefined;
  /** The value before `secret` and `transform`. */
  parsed: unknown;
  value: unknown;

  constructor(load: Load, field: BaseField, at: Cursor, given: readonly Found[] | undefined) {
    this.field = field;
    this.at = at;
    this.names = field.namesAt(at);
    this.given = given;
    this.name = field.property;
    if (!at.isTransient) load.readings.push(this);
  }

  /** The field's key, with the items around it in place of their templates. */
  get key(): Key {
    const { item } = this.at;
    if (!item) return this.field.key;
    const { collection, label } = item;
    const inside = this.field.key.path.slice(collection.field.key.path.length + 1);
    return new Key([...collection.key.path, label, ...inside]);
  }

  get isFolder(): boolean {
    return !!this.field.fields;
  }

  /** Whether any source sets the field, or a field under it. */
  get isSet(): boolean {
    return !!this.found || this.isMentioned || this.parts.some((part) => part.isSet);
  }

  settle(state: Reading["state"], value: unknown): void {
    this.state = state;
    this.parsed = value;
    this.value = value;
  }

  /** Takes on the failure of a part, and waits for the earliest pass that a part waits for. */
  absorb({ failed, waitsFor }: Reading): void {
    this.failed ||= failed;
    if (waitsFor) this.waitsFor = Math.min(this.waitsFor || waitsFor, waitsFor);
  }
}

/** A reading and all under it, in the order of declaration, innermost first. */
export function flatten(reading: Reading, into: Reading[] = []): Reading[] {
  for (const part of reading.parts) flatten(part, into);
  into.push(reading);
  return into;
}

/** The outermost readings that have a name of their own. A hook stands for what it read. */
export function settingsIn(reading: Reading): Reading[] {
  const { field, parts } = reading;
  return field.isSetting ? [reading] : parts.flatMap(settingsIn);
}
