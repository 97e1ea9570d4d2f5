import { type Awaitable, all, andThen, isPromise } from "../../contracts/awaitable.ts";
import type { Member } from "../../contracts/getter.ts";
import { after, isInside, type Key, prefixOf, toEnv } from "../../contracts/key.ts";
import type { Load } from "../../load/load.ts";
import type { Cursor, Reading } from "../../load/reading.ts";
import { appliesTo, type Name, nameUnder } from "../../lookup/name.ts";
import { type Found, keysUnder, type Source } from "../../lookup/source.ts";
import { refuseValue } from "../../report/refusals.ts";
import { isNested } from "../../sources/entry.ts";
import type { Piece } from "../../values/members.ts";
import { refuse } from "../../values/refusal.ts";
import type { Field } from "../field.ts";
import { Whole } from "../members.ts";
import { ownerOf } from "../owners.ts";
import { fieldTest, isEntry } from "./template.ts";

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
  /** For each source that lists it: its name in a nested object, or `undefined` if it is flat. */
  readonly listedBy: Map<Source, string | undefined>;
  /** It is a nested object, even if none of its members is a field. */
  isMentioned?: boolean;
}

const NO_NAMES: readonly Name[] = [];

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
    // A prefix hides from the listing the variables that an `env` option names.
    const cannotList = ({ view }: Source): unknown =>
      !view.keys || (view.prefix && names.some(({ exact }) => exact));
    this.mustProbe = !!names.length && load.sources.list.slice(this.#lowestRank).some(cannotList);
    reading.isMentioned = objects.some(({ entry }) => !entry.members?.length);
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
    this.#byName ??= new Map(
      members.flatMap(({ name }, at) => (name === undefined ? [] : [[name, at]])),
    );
    return this.#byName.get(name);
  }

  /** Adds an item that no source has listed, and gives its index. */
  add(name: string): number {
    this.#keyed.set(this.#count, { name, names: [], listedBy: new Map() });
    return this.#count++;
  }

  /** Finds the items that have keys of their own. */
  discover(): Awaitable<void> {
    const { sources } = this.#load;
    const reading = this.#reading;
    if (!reading.names.length) return undefined;
    return andThen(all(sources.list.map((source) => sources.keys(source))), (listings) => {
      try {
        for (const source of sources.list) {
          reading.names.forEach((name, at) => {
            if (appliesTo(name, source)) this.#search(source, listings[source.rank] as Key[], at);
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
    const isAsked = this.mustProbe || isNested(collection.found?.entry);
    const names =
      keyed || isAsked
        ? collection.names.flatMap(
            (parent, at) => keyed?.names[at] ?? (isAsked ? nameUnder(parent, name) : []),
          )
        : NO_NAMES;
    const at: Cursor = {
      build: collection.at.build,
      lowestRank: this.#lowestRank,
      entries: this.#entriesOf(name, keyed),
      item: { collection, label: whole?.label(index) ?? name, names, isDeclared: this.#isDeclared },
      listed: true,
      hooks: collection.at.hooks,
      copies: collection.at.copies,
      isTransient: isTransient || collection.at.isTransient,
    };
    const finish = (reading: Reading): Reading => {
      reading.name = name;
      reading.isMentioned ||= !!keyed?.isMentioned;
      return reading;
    };
    const reading = this.#rules.item.read(this.#load, at, whole && [whole.member(index)]);
    return isPromise(reading) ? reading.then(finish) : finish(reading);
  }

  /** A name under the collection, as the shape declares it: in an item, that is in the template. */
  #declaredName(name: string): string {
    const { at, field, names } = this.#reading;
    const parent = at.item && names.find(({ key }) => name.startsWith(prefixOf(key)));
    return parent ? prefixOf(field.key) + name.slice(prefixOf(parent.key).length) : name;
  }

  readonly #isDeclared = ({ key }: Name): boolean => {
    const { field } = this.#reading;
    const owner = field.place.owners.get(this.#declaredName(key.asEnv()));
    return !!owner && owner.key !== field.key;
  };

  /** Keeps an item's reads inside its own entry, in each source that holds a nested object. */
  #entriesOf(name: string, keyed: Keyed | undefined): Cursor["entries"] {
    const outer = this.#reading.at.entries;
    if (!this.#objects.length) return outer;
    const entries = new Map(outer);
    for (const source of this.#objects.map((object) => object.source as Source)) {
      const entry = keyed?.listedBy.has(source) ? keyed.listedBy.get(source) : name;
      if (entry !== undefined) entries.set(source, [...(outer?.get(source) ?? []), entry]);
    }
    return entries;
  }

  /** Goes through the keys that one source has under one of the collection's names. */
  #search(source: Source, listing: Key[], at: number): void {
    const reading = this.#reading;
    const { field, found, names } = reading;
    const parent = names[at] as Name;
    const prefix = prefixOf(parent.key);
    const keys = keysUnder(source, listing, prefix);
    if (!keys.length) return;
    const wholeAt = source === found?.source ? names.indexOf(found.name) : -1;
    const isHidden = source.rank < this.#lowestRank || (wholeAt >= 0 && at > wholeAt);
    const object = this.#objects.find((one) => one.source === source && one.name === parent);
    const members = new Map(object?.entry.members?.map((member) => [member.name, member]));
    const isField = fieldTest(this.#rules.item);
    const shortest = (reading.at.item ? prefixOf(field.key) : prefix).length;
    // An entry such as `*` adds nothing to the prefix, so it is still in the path after the cut.
    const unnamed =
      parent.key.path.length -
      1 -
      parent.key.path.findLastIndex((part) => /[^_]/.test(toEnv(part)));
    const spellings = new Map<string, { isOwn: boolean; isMentioned: boolean }>();
    for (const name of members.keys()) spellings.set(name, undefined as never);
    for (const key of keys) {
      if (!isInside(key, reading.at.entries?.get(source))) continue;
      if (ownerOf(field.place.owners, this.#declaredName(key.asEnv()), shortest)) continue;
      const path = after(key.path, prefix).slice(key.path.length > 1 ? unnamed : 0);
      const member: Member | undefined = members.get(path[0] ?? "");
      const isOwn = !!member && isEntry(member, this.#rules.item);
      const name = isOwn ? member.name : this.#rules.itemOf(path, isField);
      if (name === undefined) continue;
      if (isHidden) this.#load.hidden.push({ collection: reading, source, name: { key } });
      else {
        const isStray =
          isOwn && member.json === "{}" && !isField(toEnv(["", ...path.slice(1)].join("_")));
        spellings.set(name, { isOwn, isMentioned: isStray || !!spellings.get(name)?.isMentioned });
      }
    }
    for (const [spelling, how] of spellings) {
      if (!how) continue;
      const keyed = this.#itemFor(spelling, source, how.isOwn ? members : undefined);
      const own = nameUnder(parent, spelling);
      if ((keyed.names[at] ?? own).key.asEnv() !== own.key.asEnv()) {
        refuse(`has item ${keyed.name} under two numbers, as in 1 and 01`);
      }
      keyed.names[at] = own;
      keyed.listedBy.set(source, how.isOwn ? spelling : keyed.listedBy.get(source));
      keyed.isMentioned ||= how.isMentioned;
    }
  }

  /** The item that a spelling names. Two members of one nested object are never the same item. */
  #itemFor(spelling: string, source: Source, siblings?: ReadonlyMap<string, unknown>): Keyed {
    const rules = this.#rules;
    const members = this.#whole?.members ?? [];
    this.#byIdentity ??= new Map(
      members.flatMap(({ name }, at) => (name === undefined ? [] : [[toEnv(name), at]])),
    );
    const identity = rules.identify(spelling, members.length);
    let index = this.indexOf(siblings ? spelling : identity);
    if (index === undefined || !(siblings || /^\d+$/.test(identity)))
      index = this.#byIdentity.get(identity);
    const other = index === undefined ? undefined : this.nameOf(index);
    const isAnother =
      siblings &&
      other !== spelling &&
      (identity === "_" ||
        siblings.has(other ?? "") ||
        this.#keyed.get(index ?? -1)?.listedBy.get(source));
    if (index === undefined || isAnother) {
      index = this.add(/^\d+$/.test(spelling) ? identity : spelling);
      this.#byIdentity.set(identity, index);
      this.#byName?.set(spelling, index);
    }
    const keyed = this.#keyed.get(index) ?? {
      name: this.nameOf(index),
      names: [],
      listedBy: new Map(),
    };
    this.#keyed.set(index, keyed);
    return keyed;
  }
}
