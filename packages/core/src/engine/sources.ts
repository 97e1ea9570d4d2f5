import { type Awaitable, all, andThen, attempt, isPromise } from "../contracts/awaitable.ts";
import type { GetOptions, Getter } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import { MAX_KEYS, MAX_VALUE_BYTES, TOO_MANY_KEYS } from "../contracts/limits.ts";
import { BadValue, Problem } from "../errors/problem.ts";
import { toEntry } from "../sources/entry.ts";
import { layersOf, nameOf, viewOf } from "../sources/layers.ts";
import type { Deadline } from "./deadline.ts";
import type { Hit } from "./node.ts";
import type { Source } from "./source.ts";

const MAX_IN_FLIGHT = 32;

/** The hints of a read, as bits. */
export const SECRET = 1;
export const ALLOW_EMPTY = 2;
export const PEEK = 4;
export const LISTED = 8;

function isTooLong(text: string): boolean {
  return (
    text.length * 3 > MAX_VALUE_BYTES && new TextEncoder().encode(text).length > MAX_VALUE_BYTES
  );
}

/** All the I/O of one load. Nothing here throws: a failure is kept with its source or key. */
export class Sources {
  /** Earliest first. */
  list: Source[] = [];
  readonly #deadline: Deadline;
  #options: (GetOptions | undefined)[] = [];
  #inFlight = 0;
  readonly #waiting: (() => void)[] = [];
  #woken = 0;

  constructor(deadline: Deadline) {
    this.#deadline = deadline;
  }

  get hasFailed(): boolean {
    return this.list.some((source) => source.failure);
  }

  /** Takes a snapshot of every source at once. */
  open(getter: Getter, warn: (message: string) => void): Awaitable<void> {
    const views = layersOf(getter).map((layer) =>
      attempt<Omit<Source, "name" | "rank">[]>(
        () => {
          if (!layer.snapshot) return [{ view: layer }];
          const options = this.#deadline.withSignal({ deadline: this.#deadline.at, warn });
          return andThen(this.#bounded(layer.snapshot(options)), (view) =>
            layersOf(viewOf(layer, view)).map((part) => ({ view: part })),
          );
        },
        (error) => [{ view: layer, failure: { error } }],
      ),
    );
    return andThen(all(views), (parts) => {
      this.list = parts
        .flat()
        .map(({ view, failure }, rank) => ({ view, name: nameOf(view), rank, failure }));
    });
  }

  get(source: Source, key: Key, hints: number): Awaitable<Hit | undefined> {
    if (source.failure) return this.#fail(source, key);
    if (this.#inFlight >= MAX_IN_FLIGHT) {
      return new Promise((resolve) => {
        this.#waiting.push(() => resolve(this.get(source, key, hints)));
      });
    }
    this.#options[hints] ??= this.#deadline.withSignal({
      secret: !!(hints & SECRET),
      allowEmpty: !!(hints & ALLOW_EMPTY),
      peek: !!(hints & PEEK),
      listed: !!(hints & LISTED),
    });
    const options = this.#options[hints];
    try {
      const answer = source.view.get(key, options);
      if (!isPromise(answer)) return this.#accept(source, key, answer, options);
      // A pending read keeps these options, and so their signal, to itself.
      this.#options = [];
      const pending = Promise.resolve(this.#deadline.wait(answer));
      this.#inFlight++;
      return pending
        .then((found) => this.#accept(source, key, found, options))
        .catch((error) => this.#fail(source, key, { error }))
        .finally(() => this.#wake());
    } catch (error) {
      return this.#fail(source, key, { error });
    }
  }

  /** The keys of a source, sorted by name; none if it cannot list them. */
  keys(source: Source): Awaitable<Key[]> {
    source.keys ??= attempt(
      () =>
        andThen(this.#bounded((!source.failure && source.view.keys?.()) || []), (listed) => {
          const keys: Key[] = [];
          for (const key of listed) if (keys.push(key) > MAX_KEYS) throw new Error(TOO_MANY_KEYS);
          return keys.sort((a, b) => (a.asEnv() < b.asEnv() ? -1 : +(a.asEnv() > b.asEnv())));
        }),
      (error) => {
        source.failure ??= { error };
        return [];
      },
    );
    return source.keys;
  }

  #bounded<T>(answer: Awaitable<T>): Awaitable<T> {
    return isPromise(answer) ? this.#deadline.wait(answer) : answer;
  }

  #wake(): void {
    this.#inFlight--;
    while (this.#inFlight < MAX_IN_FLIGHT && this.#woken < this.#waiting.length) {
      this.#waiting[this.#woken++]?.();
    }
  }

  #accept(source: Source, key: Key, answer: unknown, options: GetOptions): Hit | undefined {
    const entry = toEntry(answer, options);
    if (!entry) return undefined;
    if (entry.key) {
      source.lent ??= new Set();
      source.lent.add(entry.key.asEnv());
    }
    if (!isTooLong(entry.value)) return { entry, key, source };
    const failure = new BadValue("is longer than the limit of 1 MiB", {
      key,
      origin: entry.origin,
    });
    return this.#fail(source, key, { error: failure });
  }

  #fail(source: Source, key: Key, failure?: { error: unknown }): Hit {
    const error = failure?.error;
    const isOwn = error instanceof Problem && error.key;
    if (!isOwn) source.failure ??= failure;
    return { entry: { value: "" }, key, source, failure: isOwn ? error : true };
  }
}
