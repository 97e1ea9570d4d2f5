import { ConfigError } from "../errors/config-error.ts";
import { SourceError } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import type { Found, Source } from "../lookup/source.ts";
import { queryOf } from "../report/query.ts";

/** How long a source that has lost a key must stay as it is, in milliseconds. */
const QUIET = 2000;
/** Writes that neither fill nor empty a source, such as a heartbeat, stop counting after this long. */
const LONGEST_CHURN = 30_000;

/** A field that a source supplies by a key of its own. */
type Supplied = Reading & { found: Found & { source: Source } };

/** The fields that each getter supplies. */
type Supply = Map<number, Supplied[]>;

/** What a reload may do: go ahead (`undefined`), wait this many milliseconds, or fail. */
export type Verdict = number | ConfigError | undefined;

/** A wait for the sources that have lost something. */
interface Wait {
  /** Their keys and values. */
  content: string;
  changedAt: number;
  /** Each number of keys that they have had, and when the last new one was reached. */
  sizes: Set<number>;
  resizedAt: number;
  isOver?: boolean;
}

const idOf = ({ key, field }: Reading): string => `${key} ${field.options.env ?? ""}`;

/** The getter that a source is a view of: one that reads several files has a view for each. */
const getterOf = ({ id }: Source): number => Number.parseInt(id, 10);

function supplyOf({ readings }: Load): Supply {
  const supply: Supply = new Map();
  for (const reading of readings) {
    const { source, place } = reading.found ?? {};
    // A member of a larger text changes with that text, all at once.
    if (!source || place) continue;
    const fields = supply.get(getterOf(source)) ?? [];
    fields.push(reading as Supplied);
    supply.set(getterOf(source), fields);
  }
  return supply;
}

/** For each field that was read, a rank above which every source was asked for it in vain. */
function ranksOf({ readings }: Load): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const reading of readings) {
    const id = idOf(reading);
    const rank = reading.found?.source?.rank ?? reading.at.lowestRank - 1;
    // A hook may read one key twice, in different ways.
    ranks.set(id, Math.max(rank, ranks.get(id) ?? rank));
  }
  return ranks;
}

/** Whether these fields are all of one item, and their source still supplies others of its list. */
function isOneItem(gone: Supplied[], left: Supplied[]): boolean {
  const item = gone[0]?.at.item;
  const collection = item && idOf(item.collection);
  return (
    gone.every(({ at }) => at.item === item) &&
    left.some(({ at }) => at.item && idOf(at.item.collection) === collection)
  );
}

/** One key may supply several fields, and an object only stands for the keys inside it. */
function hadSeveralKeys(fields: Supplied[]): boolean {
  const leaves = fields.filter(({ found }) => found.entry.value || !found.entry.members);
  return new Set(leaves.map(({ found }) => found.name.key.asEnv())).size > 1;
}

/**
 * Keeps a watch from passing through its defaults while a source is emptied and filled again. It
 * judges a source by its content, since a source may report a change when there is none.
 */
export class DriftGuard {
  readonly #allowEmpty: boolean;
  #inUse: Supply = new Map();
  #latest: Supply = new Map();
  #wait: Wait | undefined;

  constructor(allowEmpty: boolean) {
    this.#allowEmpty = allowEmpty;
  }

  /** The load that was judged last is now in use. */
  accept(): void {
    this.#inUse = this.#latest;
    this.#wait = undefined;
  }

  async judge(load: Load): Promise<Verdict> {
    const { sources } = load;
    this.#latest = supplyOf(load);
    if (sources.hasFailed) {
      // Nobody can say that it was quiet in the meantime.
      this.#wait = undefined;
      return undefined;
    }
    const ranks = ranksOf(load);
    const checks = [...this.#inUse].map(async ([getter, fields]) => {
      const left = this.#latest.get(getter) ?? [];
      if (!(await this.#hasLost(load, ranks, fields, left))) return [];
      const views = sources.list.filter((source) => getterOf(source) === getter);
      const keys = (await Promise.all(views.map((view) => sources.keys(view)))).flat();
      const values = left.map(({ found }) => found.entry.value);
      return { fields, keys: keys.map(String).sort(), values };
    });
    const losers = (await sources.tentatively(() => Promise.all(checks))).flat();
    if (!losers.length) {
      this.#wait = undefined;
      return undefined;
    }
    const delay = this.#delayFor(
      JSON.stringify(losers, ["keys", "values"]),
      losers.reduce((size, { keys, values }) => size + keys.length + values.length, 0),
    );
    if (delay > 0) return delay;
    const reason = "has lost all its keys; to accept that, watch with allowEmpty: true";
    const wipes = losers.flatMap(({ fields, keys, values }) => {
      const isWiped = !keys.length && !values.length && hadSeveralKeys(fields);
      return isWiped ? new SourceError(reason, { origin: fields[0]?.found.source.name }) : [];
    });
    return wipes.length && !this.#allowEmpty ? new ConfigError(wipes) : undefined;
  }

  /** Whether one of the `fields` is no longer where it was. Their getter now supplies `left`. */
  async #hasLost(
    { sources }: Load,
    ranks: Map<string, number>,
    fields: Supplied[],
    left: Supplied[],
  ): Promise<boolean> {
    const unread: [Supplied, Source][] = [];
    for (const field of fields) {
      const source = sources.list.find(({ id }) => id === field.found.source.id);
      const rank = ranks.get(idOf(field));
      if (!source || (rank ?? source.rank) < source.rank) return true;
      if (rank === undefined) unread.push([field, source]);
    }
    // These may only be overridden with their whole list, or be of a case that is no longer chosen.
    const answers = await Promise.all(
      unread.map(([field, source]) => {
        const entries = field.at.entries?.[field.found.source.rank];
        const peek = { ...queryOf(field), entries, peek: true };
        return sources.get(source, field.found.name, peek, field.isFolder);
      }),
    );
    const gone = unread.flatMap(([field], at) => (answers[at] ? [] : field));
    // A list or map that is one item shorter has kept its source, unless it had lost it.
    return !!gone.length && (!!this.#wait || !isOneItem(gone, left));
  }

  #delayFor(content: string, size: number): number {
    const now = performance.now();
    if (!this.#wait || (this.#wait.isOver && this.#wait.content !== content)) {
      this.#wait = { content, changedAt: now, sizes: new Set(), resizedAt: now };
    }
    const wait = this.#wait;
    if (!wait.sizes.has(size)) wait.resizedAt = now;
    if (wait.content !== content && now - wait.resizedAt < LONGEST_CHURN) wait.changedAt = now;
    wait.sizes.add(size);
    wait.content = content;
    const delay = Math.ceil(wait.changedAt + QUIET - now);
    wait.isOver = delay <= 0;
    return delay;
  }
}
