import { type Awaitable, all, andThen, isPromise } from "../../contracts/awaitable.ts";
import { type Key, toEnv } from "../../contracts/key.ts";
import type { Load } from "../../load/load.ts";
import type { Cursor, Reading } from "../../load/reading.ts";
import { appliesTo, type Name, nameUnder, without } from "../../lookup/name.ts";
import { type Found, listerOf, type Source } from "../../lookup/source.ts";
import { refuseValue } from "../../report/refusals.ts";
import { isNested } from "../../sources/entry.ts";
import type { Piece } from "../../values/members.ts";
import { refuse } from "../../values/refusal.ts";
import type { Field } from "../field.ts";
import { Whole } from "../members.ts";
import { declaredName, type Listed, listedUnder } from "./listed.ts";

/** What differs between a list and a map. */
export interface ItemRules {
  readonly item: Field;
  split(text: string, separator?: string): Piece[];
  /** What two spellings of one item have in common. Throws a refusal of a name it cannot take. */
  identify(name: string, members: number): string;
  /** The item that a key belongs to, in the key's own spelling. `path` follows the collection's. */
  itemOf(path: string[], isField: (rest: string) => boolean): string | undefined;
}

/** An item that has keys of its own. */
interface Keyed {
  readonly name: string;
  /** Its own name under each of the collection's names, where a source lists one. */
  readonly names: (Name | undefined)[];
  /** By the rank of each source that lists it: its name in a nested object, or `null` if flat. */
  listedAs: (string | null | undefined)[] | undefined;
  /** It is a nested object, even if none of its members is a field. */
  isMentioned: boolean;
}

const NO_NAMES: readonly Name[] = [];
const NO_ENTRIES: readonly string[] = [];
const NUMBER = /^\d+$/;

function indexBy(
  members: readonly Piece[],
  convert: (name: string) => string,
): Map<string, number> {
  return new Map(
    members.flatMap(({ name }, at) => (name === undefined ? [] : [[convert(name), at]])),
  );
}

function named(reading: Reading, name: string, keyed: Keyed | undefined): Reading {
  reading.name = name;
  reading.isMentioned ||= !!keyed?.isMentioned;
  return reading;
}

/**
 * The items of one list or map in one load, each known by an index: first the members of the whole
 * text, then those that only have keys of their own.
 */
export class Items {
  /** A source that cannot list the keys is asked for each item that the others know of. */
  readonly mustProbe: boolean;
  readonly #load: Load;
  readonly #reading: Reading;
  readonly #rules: ItemRules;
  /** The nested objects that sources hold at the collection's names. */
  readonly #objects: readonly Found[];
  readonly #whole: Whole | undefined;
  readonly #lowestRank: number;
  readonly #keyed: Map<number, Keyed> = new Map();
  #count: number;
  #byIdentity: Map<string, number> | undefined;
  #byName: Map<string, number> | undefined;

  constructor(load: Load, reading: Reading, rules: ItemRules, objects: readonly Found[]) {
    const { found, at, names } = reading;
    this.#load = load;
    this.#reading = reading;
    this.#rules = rules;
    this.#objects = objects;
    this.#whole =
      found && !found.failure ? new Whole(load, reading, found, rules.split) : undefined;
    this.#count = this.#whole?.members.length ?? 0;
    this.#lowestRank = Math.max(at.lowestRank, found?.source?.rank ?? 0);
    this.mustProbe =
      !!names.length && load.sources.list.slice(this.#lowestRank).some(({ view }) => !view.keys);
    reading.isMentioned = objects.some(({ entry }) => !entry.members?.length);
  }

  get count(): number {
    return this.#count;
  }

  map<T>(convert: (index: number, hasKeys: boolean) => T): T[] {
    const haveKeys = isNested(this.#reading.found?.entry);
    const converted: T[] = [];
    for (let index = 0; index < this.#count; index++) {
      converted.push(convert(index, haveKeys || this.#keyed.has(index)));
    }
    return converted;
  }

  nameOf(item: Reading | number): string {
    if (typeof item !== "number") return item.name;
    return this.#whole?.members[item]?.name ?? this.#keyed.get(item)?.name ?? String(item);
  }

  /** The index of the item that has exactly this name. */
  indexOf(name: string): number | undefined {
    const members = this.#whole?.members ?? [];
    const index = Number(name);
    if (members[index] && this.nameOf(index) === name) return index;
    this.#byName ??= indexBy(members, String);
    return this.#byName.get(name);
  }

  /** Adds an item that no source has listed, and gives its index. */
  add(name: string): number {
    this.#keep(this.#count, name);
    return this.#count++;
  }

  /** Finds the items that have keys of their own. */
  discover(): Awaitable<void> {
    const { sources } = this.#load;
    const reading = this.#reading;
    if (!reading.names.length) return undefined;
    const listings = sources.list.map((source) =>
      all(reading.names.map((name) => sources.keys(listerOf(source, name)))),
    );
    return andThen(all(listings), (keys) => {
      try {
        for (const source of sources.list) {
          keys[source.rank]?.forEach((listing, at) => {
            if (appliesTo(reading.names[at] as Name, source)) this.#search(source, listing, at);
          });
        }
      } catch (error) {
        this.#count = 0;
        reading.isMentioned = true;
        refuseValue(this.#load, reading, error);
      }
    });
  }

  /** Reads one item. A transient one is not listed in the load. */
  read(index: number, isTransient?: boolean): Awaitable<Reading> {
    const collection = this.#reading;
    const name = this.nameOf(index);
    const keyed = this.#keyed.get(index);
    const whole = this.#whole?.members[index] && this.#whole;
    const names = this.#namesOf(name, keyed);
    const at: Cursor = {
      build: collection.at.build,
      lowestRank: this.#lowestRank,
      entries: this.#entriesOf(name, keyed),
      item: {
        collection,
        label: whole?.label(index, name) ?? name,
        names,
        isDeclared: this.#isDeclared,
      },
      members: undefined,
      listed: true,
      hooks: collection.at.hooks,
      copies: collection.at.copies,
      isTransient: isTransient || collection.at.isTransient,
    };
    const reading = this.#rules.item.read(this.#load, at, whole && [whole.member(index)]);
    return isPromise(reading)
      ? reading.then((read) => named(read, name, keyed))
      : named(reading, name, keyed);
  }

  /** An item's own names: those that a source lists, and any other that a source may answer to. */
  #namesOf(name: string, keyed: Keyed | undefined): readonly Name[] {
    const { names, found } = this.#reading;
    if (this.mustProbe || isNested(found?.entry)) {
      return names.map((parent, at) => keyed?.names[at] ?? nameUnder(parent, name));
    }
    return keyed ? (without(keyed.names, (own) => !own) as readonly Name[]) : NO_NAMES;
  }

  readonly #isDeclared = ({ key }: Name): boolean => {
    const { field } = this.#reading;
    const owner = field.place.owners.get(declaredName(this.#reading, key.asEnv()));
    return !!owner && owner.key !== field.key;
  };

  /** Keeps an item's reads inside its own entry, in each source that holds a nested object. */
  #entriesOf(name: string, keyed: Keyed | undefined): Cursor["entries"] {
    const outer = this.#reading.at.entries;
    if (!this.#objects.length) return outer;
    return this.#load.sources.list.map((source) => {
      const around = outer?.[source.rank];
      const listed = keyed?.listedAs?.[source.rank];
      const isInObject = listed !== null && this.#objects.some((one) => one.source === source);
      return isInObject ? (around ?? NO_ENTRIES).concat(listed ?? name) : around;
    });
  }

  /** Adds the items that one source lists under one of the collection's names. */
  #search(source: Source, listing: Key[], at: number): void {
    const collection = this.#reading;
    const { found, names } = collection;
    const parent = names[at] as Name;
    const object = this.#objects.find((one) => one.source === source && one.name === parent);
    const listed = listedUnder(
      collection,
      this.#rules,
      parent,
      listerOf(source, parent),
      listing,
      object,
    );
    const wholeAt = source === found?.source ? names.indexOf(found.name) : -1;
    if (source.rank < this.#lowestRank || (wholeAt >= 0 && at > wholeAt)) {
      for (const { key } of listed) this.#load.hidden.push({ collection, source, name: { key } });
      return;
    }
    // The members of an object come first, in the object's own order.
    const siblings = new Set(object?.entry.members?.map(({ name }) => name));
    const bySpelling = new Map<string, Listed | undefined>();
    for (const name of siblings) bySpelling.set(name, undefined);
    for (const one of listed) {
      if (!bySpelling.get(one.spelling)?.isStray) bySpelling.set(one.spelling, one);
    }
    for (const one of bySpelling.values()) {
      if (!one) continue;
      const keyed = this.#itemFor(one.spelling, source, one.isMember ? siblings : undefined);
      const own = nameUnder(parent, one.spelling);
      if ((keyed.names[at] ?? own).key.asEnv() !== own.key.asEnv()) {
        refuse(`has item ${keyed.name} under two numbers, as in 1 and 01`);
      }
      keyed.names[at] = own;
      keyed.isMentioned ||= one.isStray;
      if (!this.#objects.length) continue;
      keyed.listedAs ??= this.#load.sources.list.map(() => undefined);
      keyed.listedAs[source.rank] = one.isMember
        ? one.spelling
        : (keyed.listedAs[source.rank] ?? null);
    }
  }

  /** The item that a spelling names. Two members of one nested object are never the same item. */
  #itemFor(spelling: string, source: Source, siblings?: ReadonlySet<string>): Keyed {
    const members = this.#whole?.members ?? [];
    this.#byIdentity ??= indexBy(members, toEnv);
    const identity = this.#rules.identify(spelling, members.length);
    const isExact = siblings || NUMBER.test(identity);
    const exact = isExact ? this.indexOf(siblings ? spelling : identity) : undefined;
    let index = exact ?? this.#byIdentity.get(identity);
    if (index !== undefined && siblings && this.nameOf(index) !== spelling) {
      const isTaken =
        siblings.has(this.nameOf(index)) || this.#keyed.get(index)?.listedAs?.[source.rank];
      if (isTaken || identity === "_") index = undefined;
    }
    if (index === undefined) {
      index = this.add(NUMBER.test(spelling) ? identity : spelling);
      this.#byIdentity.set(identity, index);
      this.#byName?.set(spelling, index);
    }
    return this.#keyed.get(index) ?? this.#keep(index, this.nameOf(index));
  }

  #keep(index: number, name: string): Keyed {
    const names = this.#reading.names.map(() => undefined);
    const keyed: Keyed = { name, names, listedAs: undefined, isMentioned: false };
    this.#keyed.set(index, keyed);
    return keyed;
  }
}
