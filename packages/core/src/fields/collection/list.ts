import { type Awaitable, isPromise } from "../../contracts/awaitable.ts";
import { toEnv } from "../../contracts/key.ts";
import { MAX_ITEMS } from "../../contracts/limits.ts";
import type { Infer } from "../../contracts/reader.ts";
import type { Load } from "../../load/load.ts";
import { flatten, type Reading } from "../../load/reading.ts";
import { refuseValue } from "../../report/refusals.ts";
import { type Piece, splitList } from "../../values/members.ts";
import { Refusal, refuse } from "../../values/refusal.ts";
import type { Field } from "../field.ts";
import { formatArray } from "../json-text.ts";
import type { CollectionOptions } from "../options.ts";
import { placeholder } from "../placeholder.ts";
import { type Site, siteOf } from "../site.ts";
import { Collection, type CollectionReading, type Slot } from "./collection.ts";

const TOO_MANY = "has more than the limit of 10,000 indexed items";

function indexOf(slot: Slot): number {
  return typeof slot === "number" ? slot : Number(slot.name);
}

class List extends Collection {
  get type(): string {
    return "list";
  }

  override get isNumbered(): boolean {
    return true;
  }

  override reads(rest: string): boolean {
    return /^(_\d+(_|$)|$)/.test(rest);
  }

  split(text: string, separator?: string): Piece[] {
    return splitList(text, separator);
  }

  identify(name: string, members: number): string {
    return Number(name) < Math.max(MAX_ITEMS, members) ? String(Number(name)) : refuse(TOO_MANY);
  }

  itemOf(path: string[], isField: (rest: string) => boolean): string | undefined {
    const name = toEnv(path.join("_"));
    const [index] = /^\d+/.exec(name) ?? [];
    const rest = name.slice(index?.length);
    return index && (isField(rest) || (!rest && this.item.base.fields)) ? index : undefined;
  }

  /** Asks a source that cannot list its keys for one index after another, until one is unset. */
  protected readRest(load: Load, reading: CollectionReading): Awaitable<unknown> {
    const { items, slots } = reading;
    if (!items.mustProbe || (reading.failed && !reading.found)) return undefined;
    const known = new Set(slots.map(indexOf));
    const isLast = (item: Reading): boolean => {
      slots.push(item);
      (reading.parts as Reading[]).push(item);
      // A failed read counts as set, so it must end the search as well.
      return !item.isSet || flatten(item).some(({ found }) => found?.failure);
    };
    const probe = (from: number): Awaitable<unknown> => {
      for (let index = from; index <= MAX_ITEMS; index++) {
        if (known.has(index)) continue;
        const item = items.read(items.add(String(index)));
        if (isPromise(item)) return item.then((read) => isLast(read) || probe(index + 1));
        if (isLast(item)) return undefined;
      }
      return known.size > MAX_ITEMS || refuseValue(load, reading, new Refusal(TOO_MANY));
    };
    return probe(0);
  }

  protected arrange(slots: Slot[]): void {
    const firstGap = (): number => slots.findIndex((slot, index) => indexOf(slot) !== index);
    if (firstGap() < 0) return;
    slots.sort((a, b) => indexOf(a) - indexOf(b));
    const gap = firstGap();
    if (gap >= 0)
      refuse(`has a gap: item ${indexOf(slots[gap] as Slot)} is set, but not item ${gap}`);
  }

  protected assemble(values: unknown[]): unknown[] {
    return values;
  }

  override format(value: unknown): string | undefined {
    if (!Array.isArray(value)) return undefined;
    const texts = value.map((item) => this.item.format(item));
    const isSimple =
      texts.length &&
      !this.options.separator &&
      texts.every((text) => /^[\w.:/*-]+$/.test(text ?? ""));
    return isSimple ? texts.join() : formatArray(value, this.item);
  }
}

export function bindList(site: Site, item: unknown): Field {
  return new List(site, item, "0");
}

/** An array: from a JSON array, comma-separated text, or indexed keys (`SERVERS_0_HOST`). */
export function list<I>(
  item: I,
  options?: CollectionOptions<readonly NoInfer<Infer<I>>[]>,
): Infer<I>[] {
  return placeholder({
    helper: "flatpack.list",
    options: options ?? {},
    item,
    bind: (...where) => bindList(siteOf(...where), item),
  });
}
