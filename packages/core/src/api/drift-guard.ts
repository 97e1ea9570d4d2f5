import type { GetOptions } from "../contracts/getter.ts";
import { ConfigError } from "../errors/config-error.ts";
import { SourceError } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Name } from "../lookup/name.ts";
import type { Source } from "../lookup/source.ts";
import { queryOf } from "../report/query.ts";

/** How long a source that has lost a key must stay as it is, in milliseconds. */
const QUIET = 2000;
/** A value that changes all the time, such as a heartbeat, stops counting after this long. */
const LONGEST_CHURN = 30_000;

/** A field that a source supplies, and how it was asked for. */
interface Supplied {
  name: Name;
  query: GetOptions;
  text: string;
  /** The list or map that it is in, and its item there. */
  collection: string | undefined;
  item: string | undefined;
}

/** The fields that each source supplies, by the source's id and the field's. */
type Supply = Map<string, Map<string, Supplied>>;

/** What a reload may do: go ahead (`undefined`), wait this many milliseconds, or fail. */
export type Verdict = number | ConfigError | undefined;

function supplyOf(load: Load): Supply {
  const supply: Supply = new Map();
  for (const reading of load.readings) {
    const { found, at } = reading;
    // A member of a larger text changes with that text, all at once.
    if (!found?.source || found.place) continue;
    const fields = supply.get(found.source.id) ?? new Map();
    const query = { ...queryOf(reading), entries: at.entries?.get(found.source), peek: true };
    const id = `${reading.key} ${reading.field.options.env ?? ""}`;
    const collection = at.item && String(at.item.collection.key);
    const item = at.item && `${collection}.${at.item.label}`;
    fields.set(id, { name: found.name, query, text: found.entry.value, collection, item });
    supply.set(found.source.id, fields);
  }
  return supply;
}

/**
 * Keeps a watch from passing through its defaults while a source is emptied and filled again. It
 * judges a source by its content, since a source may report a change when there is none.
 */
export class DriftGuard {
  readonly #allowEmpty: boolean;
  #inUse: Supply = new Map();
  #latest: Supply = new Map();
  /** The keys and values of the sources that have lost something, and since when. */
  #seen: { keys: string; values: string; keysAt: number; changedAt: number } | undefined;

  constructor(allowEmpty: boolean) {
    this.#allowEmpty = allowEmpty;
  }

  /** The load that was judged last is now in use. */
  accept(): void {
    this.#inUse = this.#latest;
    this.#seen = undefined;
  }

  async judge(load: Load): Promise<Verdict> {
    const { sources } = load;
    this.#latest = supplyOf(load);
    if (sources.hasFailed) return undefined;
    const checks = [...this.#inUse.keys()].map(async (id) => {
      const source = sources.list.find((one) => one.id === id);
      if (source && !(await this.#hasLost(load, source))) return [];
      const keys = source ? await sources.keys(source) : [];
      return { id, name: source?.name, keys: keys.map(String).sort() };
    });
    const losers = (await sources.tentatively(() => Promise.all(checks))).flat();
    if (!losers.length) {
      this.#seen = undefined;
      return undefined;
    }
    const values = losers.map(({ id }) =>
      Array.from(this.#latest.get(id) ?? [], ([key, { text }]) => [key, text]),
    );
    const wait = this.#waitFor(JSON.stringify(losers), JSON.stringify(values));
    if (wait > 0) return wait;
    const wiped = losers.filter(
      ({ id, keys }) => !keys.length && !this.#latest.has(id) && this.#suppliedSeveral(id),
    );
    if (this.#allowEmpty || !wiped.length) return undefined;
    const reason = "has lost all its keys; to accept that, watch with allowEmpty: true";
    return new ConfigError(wiped.map(({ name }) => new SourceError(reason, { origin: name })));
  }

  /** Whether a field that the source supplied can no longer be found there. */
  async #hasLost(load: Load, source: Source): Promise<boolean> {
    const now = this.#latest.get(source.id);
    const collections = new Set(Array.from(now?.values() ?? [], ({ collection }) => collection));
    const items = new Set(Array.from(now?.values() ?? [], ({ item }) => item));
    // A list or map that is only one item shorter has kept its source, unless it had lost it.
    const isRemovedItem = ({ collection, item }: Supplied): boolean =>
      !!item && !this.#seen && collections.has(collection) && !items.has(item);
    const moved = [...(this.#inUse.get(source.id) ?? [])].filter(
      ([id, field]) => !now?.has(id) && !isRemovedItem(field),
    );
    // It may only be overridden, or belong to a case that is no longer chosen.
    const answers = await Promise.all(
      moved.map(([, { name, query }]) => load.sources.get(source, name, query)),
    );
    return answers.includes(undefined);
  }

  #suppliedSeveral(id: string): boolean {
    return (
      new Set(Array.from(this.#inUse.get(id)?.values() ?? [], ({ name }) => name.key.asEnv()))
        .size > 1
    );
  }

  #waitFor(keys: string, values: string): number {
    const now = performance.now();
    const seen =
      this.#seen?.keys === keys ? this.#seen : { keys, values, keysAt: now, changedAt: now };
    if (seen.values !== values && now - seen.keysAt < LONGEST_CHURN) seen.changedAt = now;
    this.#seen = { ...seen, values };
    return Math.ceil(seen.changedAt + QUIET - now);
  }
}
