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

type Read = Parameters<Sources["get"]>;

/** What a source has for a name. A promise here is always the runtime's own. */
export type Answer = Found | undefined | Promise<Found | undefined>;

function accept(
  answer: unknown,
  source: Source,
  name: Name,
  options: GetOptions,
  isFolder?: boolean,
): Found | undefined {
  const entry = toEntry(answer, options);
  // `DB_FILE` may well be the field `db.file`, so it never stands for the whole of `db`.
  if (!entry || (entry.key && isFolder)) return undefined;
  if (entry.key) {
    source.suppliers ??= new Set();
    source.suppliers.add(entry.key.asEnv());
  }
  const { value } = entry;
  const isTooLong =
    value.length * 3 > MAX_VALUE_BYTES && new TextEncoder().encode(value).length > MAX_VALUE_BYTES;
  if (!isTooLong) return { entry, name, source };
  const place = { key: name.key, origin: entry.origin };
  return fail(source, name, { error: new BadValue("is longer than the limit of 1 MiB", place) });
}

/** A source that stumbles over a guess, such as a peek at a folder, has not failed as a whole. */
function fail(source: Source, name: Name, failure?: Source["failure"], isGuess?: boolean): Found {
  const error = failure?.error;
  const isOwn = error instanceof Problem && error.key;
  if (!isOwn && !isGuess) source.failure ??= failure;
  return { entry: { value: "" }, name, source, failure: isOwn ? error : true };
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
    for (const source of this.list) if (source.failure) return true;
    return false;
  }

  /** Takes a snapshot of every source at once. */
  open(getter: Getter, options: SnapshotOptions): Awaitable<void> {
    const opened = layersOf(getter).map((layer) =>
      attempt(
        () => this.#snapshot(layer, options),
        (error) => ({ view: layer, failure: { error } }),
      ),
    );
    return andThen(all(opened), (layers) => {
      for (let layer = 0; layer < layers.length; layer++) {
        const { view: whole, failure } = layers[layer] as Opened;
        let part = 0;
        for (const view of layersOf(whole)) {
          const id = `${layer}.${part++}`;
          this.list.push({ view, name: nameOf(view), rank: this.list.length, id, failure });
        }
      }
    });
  }

  /** Asks one source for one name. A folder is a name that mostly has keys under it, not a text. */
  get(source: Source, name: Name, query: GetOptions, isFolder?: boolean): Answer {
    if (source.failure) return fail(source, name);
    if (this.#inFlight >= MAX_IN_FLIGHT) return this.#queue(source, name, query, isFolder);
    const options = this.#deadline.forSource(name.exact ? { exact: name.exact, ...query } : query);
    try {
      const answer = source.view.get(name.key, options);
      return typeof answer !== "string" && isPromise(answer)
        ? this.#wait(answer, source, name, options, isFolder)
        : accept(answer, source, name, options, isFolder);
    } catch (error) {
      return fail(source, name, { error }, isFolder && options.peek);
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

  #snapshot(layer: Getter, options: SnapshotOptions): Awaitable<Opened> {
    if (!layer.snapshot) return { view: layer };
    const deadline = this.#deadline;
    const timed = { deadline: deadline.at, timeout: deadline.chosen, ...options };
    return andThen(this.bounded(layer.snapshot(deadline.forSource(timed))), (view) => ({
      view: viewOf(layer, view),
    }));
  }

  #queue(...read: Read): Answer {
    return new Promise((resolve) => this.#waiting.push(() => resolve(this.get(...read))));
  }

  #wait(answer: PromiseLike<unknown>, ...read: Read): Answer {
    const [source, name, options, isFolder] = read;
    const pending = Promise.resolve(this.#deadline.wait(answer));
    this.#inFlight++;
    return pending
      .then((found) => accept(found, ...read))
      .catch((error) => fail(source, name, { error }, isFolder && options.peek))
      .finally(() => {
        this.#inFlight--;
        while (this.#inFlight < MAX_IN_FLIGHT && this.#woken < this.#waiting.length) {
          this.#waiting[this.#woken++]?.();
        }
      });
  }
}
