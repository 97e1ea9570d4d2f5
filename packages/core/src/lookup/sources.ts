import { layersOf, viewOf } from "@flatpack/traverse";
import { type Awaitable, all, andThen, attempt, isPromise } from "../contracts/awaitable.ts";
import type { GetOptions, Getter, SnapshotOptions } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import { MAX_KEYS, MAX_VALUE_BYTES, TOO_MANY_KEYS } from "../contracts/limits.ts";
import { BadValue, Problem } from "../errors/problem.ts";
import { toEntry } from "../sources/entry.ts";
import { nameOf } from "../sources/layers.ts";
import type { Deadline } from "./deadline.ts";
import type { Name } from "./name.ts";
import type { Found, Source } from "./source.ts";

const MAX_IN_FLIGHT = 32;

/** The options of a read that only asks whether and where a listed key is set. */
export const PEEK: GetOptions = { secret: false, allowEmpty: false, peek: true, listed: true };

type Opened = Pick<Source, "view" | "failure">;

function isTooLong(text: string): boolean {
  return (
    text.length * 3 > MAX_VALUE_BYTES && new TextEncoder().encode(text).length > MAX_VALUE_BYTES
  );
}

/** All the I/O of one load. Nothing here throws: a failure is kept with its source or key. */
export class Sources {
  /** Earliest first. */
  readonly list: Source[] = [];
  readonly #deadline: Deadline;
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
  open(getter: Getter, options: SnapshotOptions): Awaitable<void> {
    const deadline = this.#deadline;
    const opened = layersOf(getter).map((layer) =>
      attempt<Opened[]>(
        () => {
          if (!layer.snapshot) return [{ view: layer }];
          const timed = { ...options, deadline: deadline.at, timeout: deadline.chosen };
          return andThen(this.bounded(layer.snapshot(deadline.forSource(timed))), (view) =>
            layersOf(viewOf(layer, view)).map((part) => ({ view: part })),
          );
        },
        (error) => [{ view: layer, failure: { error } }],
      ),
    );
    return andThen(all(opened), (layers) => {
      layers.forEach((parts, layer) => {
        parts.forEach(({ view, failure }, part) => {
          const rank = this.list.length;
          this.list.push({ view, name: nameOf(view), rank, id: `${layer}.${part}`, failure });
        });
      });
    });
  }

  get(source: Source, name: Name, query: GetOptions): Awaitable<Found | undefined> {
    if (source.failure) return this.#fail(source, name);
    if (this.#inFlight >= MAX_IN_FLIGHT) {
      return new Promise((resolve) => {
        this.#waiting.push(() => resolve(this.get(source, name, query)));
      });
    }
    const options = this.#deadline.forSource(name.exact ? { ...query, exact: name.exact } : query);
    try {
      const answer = source.view.get(name.key, options);
      if (!isPromise(answer)) return this.#accept(source, name, answer, options);
      const pending = Promise.resolve(this.#deadline.wait(answer));
      this.#inFlight++;
      return pending
        .then((found) => this.#accept(source, name, found, options))
        .catch((error) => this.#fail(source, name, { error }, options))
        .finally(() => this.#wake());
    } catch (error) {
      return this.#fail(source, name, { error }, options);
    }
  }

  /** The keys of a source; none if it cannot list them. */
  keys(source: Source): Awaitable<Key[]> {
    source.keys ??= attempt(
      () =>
        andThen(this.bounded((!source.failure && source.view.keys?.()) || []), (listed) => {
          const keys: Key[] = [];
          for (const key of listed) if (keys.push(key) > MAX_KEYS) throw new Error(TOO_MANY_KEYS);
          return keys;
        }),
      (error) => {
        source.failure ??= { error };
        return [];
      },
    );
    return source.keys;
  }

  /** Runs reads that the result does not depend on, so that their failure fails no load. */
  tentatively<T>(read: () => Awaitable<T>): Awaitable<T> {
    const sound = this.list.filter((source) => !source.failure);
    return andThen(read(), (result) => {
      for (const source of sound) source.failure = undefined;
      return result;
    });
  }

  /** Waits for an answer, but no longer than the load may. */
  bounded<T>(answer: Awaitable<T>): Awaitable<T> {
    return isPromise(answer) ? this.#deadline.wait(answer) : answer;
  }

  #wake(): void {
    this.#inFlight--;
    while (this.#inFlight < MAX_IN_FLIGHT && this.#woken < this.#waiting.length) {
      this.#waiting[this.#woken++]?.();
    }
  }

  #accept(source: Source, name: Name, answer: unknown, options: GetOptions): Found | undefined {
    const entry = toEntry(answer, options);
    if (!entry) return undefined;
    if (entry.key) {
      // `DB_FILE` may well be the field `db.file`, so it never stands for the whole of `db`.
      if (options.type === "group") return undefined;
      source.suppliers ??= new Set();
      source.suppliers.add(entry.key.asEnv());
    }
    if (!isTooLong(entry.value)) return { entry, name, source };
    const place = { key: name.key, origin: entry.origin };
    const error = new BadValue("is longer than the limit of 1 MiB", place);
    return this.#fail(source, name, { error });
  }

  #fail(source: Source, name: Name, failure?: { error: unknown }, query?: GetOptions): Found {
    const error = failure?.error;
    const isOwn = error instanceof Problem && error.key;
    // A source may well stumble over a group's name, which for it is a folder or an object.
    const isGuess = query?.peek && query.type === "group";
    if (!isOwn && !isGuess) source.failure ??= failure;
    return { entry: { value: "" }, name, source, failure: isOwn ? error : true };
  }
}
