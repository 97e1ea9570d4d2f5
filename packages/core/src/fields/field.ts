import type { Awaitable } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import type { Load } from "../load/load.ts";
import type { Cursor, ItemPlace, Reading } from "../load/reading.ts";
import { type Name, nameUnder, without } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import type { AnyOptions } from "./options.ts";
import { ownerOf } from "./owners.ts";
import type { Place, Site } from "./site.ts";

/** What every kind of field does. A field never changes: what a load finds is in a `Reading`. */
export interface Field {
  /** The field inside any wrappers, which has the name and the options. */
  readonly base: BaseField;
  /**
   * Makes its reading at once, then finds its text. `given` are its members of larger values. It
   * runs no parser or `validate`.
   */
  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading>;
  /** Gives the reading its value, or its problems. It is called again if it sets `waitsFor`. */
  build(load: Load, reading: Reading): Awaitable<unknown>;
  /** Text that the field reads back as `value`; `undefined` if there is no way back. */
  format(value: unknown): string | undefined;
}

/** A field that is no wrapper. The optional members say what it can do. */
export abstract class BaseField implements Field, Site {
  /** What sources and reports call it: `port`, `list`, `group`. */
  abstract readonly type: string;
  declare readonly base: BaseField;
  declare readonly place: Place;
  declare readonly property: string;
  declare readonly options: AnyOptions;
  declare readonly key: Key;
  declare readonly names: readonly Name[];
  /** The fields that it is made of. */
  declare readonly fields?: readonly Field[];
  /** The template of its items. */
  declare readonly item?: Field;
  /** It decides in each load which keys it reads. */
  declare readonly readsItself?: boolean;

  constructor({ place, property, options, key, names }: Site) {
    this.base = this;
    this.place = place;
    this.property = property;
    this.options = options;
    this.key = key;
    this.names = names;
  }

  /** It has one text and a default of its own. */
  get isSetting(): boolean {
    return false;
  }

  /** Its items have numbers, not names. */
  get isNumbered(): boolean {
    return false;
  }

  /** It is a single value that takes arrays and objects too. */
  get nests(): boolean {
    return false;
  }

  get choices(): readonly (string | number)[] | undefined {
    return undefined;
  }

  abstract read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading>;
  abstract build(load: Load, reading: Reading): Awaitable<unknown>;

  format(_value: unknown): string | undefined {
    return undefined;
  }

  /** For a setting, which has a name of its own: whether it reads that name followed by `rest`. */
  reads?(rest: string): boolean;
  /** For a single value: whether it can be read from this text. */
  accepts?(text: string): boolean;
  /** Reads again a part that was forgotten. */
  recall?(load: Load, reading: Reading, name: string): Reading | undefined;

  /** The names to read at a cursor, less those that belong to other fields. */
  namesAt({ item }: Cursor): readonly Name[] {
    if (item) return item.names.length ? namesInItem(this, item) : item.names;
    return this.names.length === 1 ? this.names : ownNames(this);
  }
}

function ownNames({ names, place }: BaseField): readonly Name[] {
  return without(names, ({ isGuess, key }) => !!(isGuess && ownerOf(place.owners, key)));
}

function namesInItem(field: BaseField, item: ItemPlace): readonly Name[] {
  const own = ownNames(field);
  const depth = item.collection.field.key.path.length + 1;
  const under = item.names.map((parent) =>
    own.map(({ key }) => nameUnder(parent, ...key.path.slice(depth))),
  );
  return without(under.length === 1 ? (under[0] as Name[]) : under.flat(), item.isDeclared);
}

/** A field that reads as `inner` does, and does more to its value. */
export function wrapper(inner: Field, own: Pick<Field, "build"> & Partial<Field>): Field {
  return {
    base: inner.base,
    read: (load, at, given) => inner.read(load, at, given),
    format: (value) => inner.format(value),
    ...own,
  };
}

/** The outermost fields that have a name of their own: values, lists, maps and hooks. */
export function settingsOf({ base }: Field): BaseField[] {
  return base.reads ? [base] : (base.fields?.flatMap(settingsOf) ?? []);
}

/** Whether the field is a secret or holds one. */
export function holdsSecret({ base }: Field): boolean {
  return (
    base.place.secret || (base.item ? holdsSecret(base.item) : !!base.fields?.some(holdsSecret))
  );
}
