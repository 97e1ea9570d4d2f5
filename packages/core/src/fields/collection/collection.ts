import { type Awaitable, all, andThen, inTurn, isPromise } from "../../contracts/awaitable.ts";
import { MAX_ITEMS, MAX_KEPT, MAX_SHOWN } from "../../contracts/limits.ts";
import { checkText } from "../../hints/text.ts";
import { fillFromText } from "../../load/fill.ts";
import type { Load } from "../../load/load.ts";
import { type Cursor, flatten, Reading } from "../../load/reading.ts";
import { spellingsUnder } from "../../lookup/name.ts";
import type { Found } from "../../lookup/source.ts";
import { refuseValue } from "../../report/refusals.ts";
import type { Piece } from "../../values/members.ts";
import { checkCount } from "../../values/read-value.ts";
import { checkOptions, SETTING_OPTIONS } from "../check-options.ts";
import { copyDefault } from "../copy.ts";
import { type Field, settingsOf } from "../field.ts";
import { faulty } from "../ignore.ts";
import type { Leaf } from "../leaf/leaf.ts";
import { accept, Setting } from "../setting.ts";
import { enter, type Place, type Site } from "../site.ts";
import { type ItemRules, Items } from "./items.ts";

/** An item that has been read, or the index of a member that has not. */
export type Slot = Reading | number;

export class CollectionReading extends Reading {
  items!: Items;
  /** The nested objects that sources hold at its names. */
  readonly objects: Found[] = [];
  slots: Slot[] = [];
  values: unknown[] = [];
}

/** Whether an item is set by a key other than one that only supplies another item's value. */
function isPresent(reading: Reading): boolean {
  const { found, parts, isMentioned } = reading;
  if (found) return !!found.place || !found.source?.suppliers?.has(found.name.key.asEnv());
  return isMentioned || parts.some(isPresent);
}

function hasHook(field: Field): boolean {
  return settingsOf(field).some(({ readsItself, item }) => readsItself || (item && hasHook(item)));
}

/** The place of the template of a collection's items, whose own name is `segment`. */
function templatePlace({ isSecretValue }: Place, inside: Place, segment: string): Place {
  const [name = inside.name] = spellingsUnder(inside.name, segment);
  const { plan, ancestors, secret, sensitive, verbatim } = inside;
  const owners = new Map();
  return {
    plan,
    owners,
    name,
    names: [name],
    ancestors,
    secret,
    isSecretValue,
    sensitive,
    verbatim,
    role: "template",
  };
}

/** What lists and maps share: items from one whole text, from keys of their own, or from both. */
export abstract class Collection extends Setting implements ItemRules {
  override readonly item: Field;

  constructor(site: Site, item: unknown, segment: string) {
    super(site);
    const { plan } = site.place;
    const faults = plan.faults.length;
    const inside = enter(site, site);
    this.item = inside
      ? plan.bind(item, templatePlace(site.place, inside, segment), "")
      : faulty(site);
    checkOptions(this, SETTING_OPTIONS, "separator");
    this.register(faults === plan.faults.length);
  }

  abstract split(text: string, separator?: string): Piece[];
  abstract identify(name: string, members: number): string;
  abstract itemOf(path: string[], isField: (rest: string) => boolean): string | undefined;
  /** Finds what is left to find once the listed items have been read. */
  protected abstract readRest(load: Load, reading: CollectionReading): Awaitable<unknown>;
  /** Puts the items in their order, and refuses a set of them that makes no whole. */
  protected abstract arrange(slots: Slot[]): void;
  protected abstract assemble(values: unknown[], nameOf: (index: number) => string): unknown;

  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading> {
    const reading = new CollectionReading(load, this, at, given);
    const listed = andThen(this.lookUp(load, reading), () => {
      reading.items = new Items(load, reading, this, reading.objects);
      return reading.items.discover();
    });
    const read = andThen(listed, () => {
      const { items } = reading;
      // The members of a very long text are read only as they are built, so few are held at once.
      // Holding even its first thousands would make V8 allocate all the rest as long-lived.
      const isHeld = items.count <= MAX_ITEMS || items.mustProbe || hasHook(this.item);
      const most = isHeld ? Infinity : load.explains ? MAX_ITEMS : MAX_SHOWN;
      return all<Slot>(
        items.map((index, hasKeys) => (hasKeys || index < most ? items.read(index) : index)),
      );
    });
    return andThen(read, (slots) => {
      reading.slots = slots;
      reading.parts = slots.filter((slot) => typeof slot !== "number");
      return andThen(this.readRest(load, reading), () => reading);
    });
  }

  build(load: Load, base: Reading): Awaitable<unknown> {
    const reading = base as CollectionReading;
    const isFirstPass = !reading.state;
    if (isFirstPass && !this.#prepare(load, reading)) return undefined;
    const { slots, values, items } = reading;
    const parts: Reading[] = [];
    reading.waitsFor = 0;
    const built = inTurn(slots, (slot, index) => {
      const isKept = typeof slot !== "number";
      if (!isFirstPass && !(isKept && slot.waitsFor)) return isKept && parts.push(slot);
      const part = isKept ? slot : (items.read(slot, true) as Reading);
      const { problemCount } = load;
      const keep = (): void => {
        values[index] = part.value;
        reading.absorb(part);
        const hasProblem = load.problemCount > problemCount && problemCount < MAX_KEPT;
        if (!isKept && !hasProblem && !part.waitsFor) {
          checkText(load, part);
          reading.hasForgotten = true;
          return;
        }
        if (!isKept) load.readings.push(...flatten(part));
        slots[index] = part;
        parts.push(part);
      };
      const pending = this.item.build(load, part);
      return isPromise(pending) ? pending.then(keep) : keep();
    });
    return andThen(built, () => {
      reading.parts = parts;
      reading.settle(
        "set",
        this.assemble(values, (index) => items.nameOf(slots[index] as Slot)),
      );
      if (!reading.failed) load.observe?.(reading);
    });
  }

  override recall(load: Load, base: Reading, name: string): Reading | undefined {
    const reading = base as CollectionReading;
    const index = load.problemCount < MAX_KEPT ? reading.items.indexOf(name) : undefined;
    if (index === undefined || reading.slots[index] !== index) return undefined;
    const part = reading.items.read(index) as Reading;
    reading.slots[index] = part;
    (reading.parts as Reading[]).push(part);
    return part;
  }

  protected fromDefault(given: unknown): unknown {
    if (typeof given === "string") return fillFromText(this, given);
    const values = Object.values(given as object);
    checkCount(values.length, this.options, "items");
    if (this.item === this.item.base)
      for (const value of values) (this.item as Partial<Leaf>).check?.(value);
    return copyDefault(given);
  }

  /** Settles which items there are. Returns whether they are to be built. */
  #prepare(load: Load, reading: CollectionReading): boolean {
    const { found } = reading;
    const isKept = (slot: Slot): boolean => typeof slot === "number" || isPresent(slot);
    reading.parts = reading.parts.filter(isPresent);
    reading.slots = reading.slots.filter(isKept);
    if (!found && !reading.slots.length && !reading.isMentioned) {
      this.useDefault(load, reading);
      return false;
    }
    if ((found && !accept(load, reading, found)) || reading.failed) {
      load.isCutShort ||= !found?.failure;
      return false;
    }
    try {
      this.arrange(reading.slots);
      checkCount(reading.slots.length, this.options, "items");
    } catch (error) {
      if (load.sources.hasFailed) reading.failed = true;
      else refuseValue(load, reading, error);
    }
    return true;
  }
}
