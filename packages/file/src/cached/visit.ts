import {
  type Awaitable,
  andThen,
  chain,
  type GetOptions,
  type Getter,
  type Key,
  type SnapshotOptions,
  SourceError,
} from "@flatpack/core";
import { attempt, layersOf, viewOf } from "@flatpack/traverse";
import type { SourceCopy } from "./format.ts";
import { askUntil } from "./patience.ts";
import { Recorder } from "./recorder.ts";
import { replay } from "./replay.ts";

/** What a visit needs to know of the copy. */
export interface Fallback {
  /** The file, as the user named it. */
  name: string;
  /** When to stop waiting for the source, on the clock of `Date.now()`. */
  cutoff: number;
  /** The source's copy, or why it may not be used. Absent if the load must not fall back. */
  find?: (() => SourceCopy | string) | undefined;
  onUse(copy: SourceCopy, cause: SourceError): void;
}

function joined(views: Getter[]): Getter {
  return views.length === 1 ? (views[0] as Getter) : chain(...views);
}

/** One load's dealings with one source: it records the answers, or gives the copy's in an outage. */
export class Visit {
  readonly source: Getter;
  readonly readAt: string = new Date().toISOString();
  /** One for each view, for as long as the source answers. */
  recorders: Recorder[] = [];
  readonly #fallback: Fallback;
  #replays: Getter[] | undefined;

  constructor(source: Getter, fallback: Fallback) {
    this.source = source;
    this.#fallback = fallback;
  }

  open(options: SnapshotOptions): Awaitable<Getter> {
    const { source } = this;
    const live = (): Awaitable<Getter> =>
      andThen(
        this.ask(options, (timed) => source.snapshot?.(timed) ?? source),
        (view) => {
          const views = view.sources ? layersOf(view) : [viewOf(source, view)];
          this.recorders = views.map((part) => new Recorder(part));
          return joined(this.recorders.map((recorder, at) => this.#guarded(recorder, at, options)));
        },
      );
    return attempt(live, (error) => joined(this.#fallBack(error, options.signal)));
  }

  /** Asks the source, and stops waiting while there is still time to use the copy. */
  ask<Options extends SnapshotOptions | GetOptions, T>(
    options: Options,
    ask: (options: Options) => Awaitable<T>,
  ): Awaitable<T> {
    return askUntil(this.#fallback.cutoff, this.source.name, options, ask);
  }

  /** A source that fetches or decrypts key by key can still turn out to be down. */
  #guarded(recorder: Recorder, at: number, { signal }: SnapshotOptions): Getter {
    const either = <T>(live: () => Awaitable<T>, copied: (view: Getter) => Awaitable<T>) => {
      const fromCopy = (): Awaitable<T> => copied(this.#replays?.[at] as Getter);
      if (this.#replays) return fromCopy();
      const answer = attempt<T | undefined>(live, (error) => void this.#fallBack(error, signal));
      return andThen(answer, (value) => (this.#replays ? fromCopy() : (value as T)));
    };
    const { view } = recorder;
    return {
      ...viewOf(view, view),
      get: (key, options = {}) =>
        either<Awaited<ReturnType<Getter["get"]>>>(
          () => this.ask(options, (timed) => recorder.get(key, timed)),
          (copy) => copy.get(key, options),
        ),
      keys:
        view.keys &&
        (() =>
          either<Iterable<Key>>(
            () => this.ask({ signal }, () => andThen(recorder.keys(), (keys) => keys ?? [])),
            (copy) => copy.keys?.() ?? [],
          )),
    };
  }

  /** Turns to the copy for the rest of the load, or throws. */
  #fallBack(error: unknown, signal: AbortSignal | undefined): Getter[] {
    const { name, find, onUse } = this.#fallback;
    if (!(error instanceof SourceError && error.outage) || !find || signal?.aborted) throw error;
    if (this.#replays) return this.#replays;
    let copy = find();
    if (typeof copy !== "string" && !this.#agreesWith(copy)) {
      copy = "differs from what the source has already given to this load";
    }
    if (typeof copy === "string") {
      const { reason, key, origin = this.source.name } = error;
      const both = `${reason}; and the copy ${name} ${copy}`;
      throw new SourceError(both, { key, origin, cause: error, outage: true });
    }
    this.recorders = [];
    this.#replays = copy.views.map((view) => replay(view, name, error));
    onUse(copy, error);
    return this.#replays;
  }

  /** New values must not be mixed with old ones, such as a new user name with an old password. */
  #agreesWith({ views }: SourceCopy): boolean {
    return this.recorders.every((recorder, at) => views[at] && recorder.agreesWith(views[at]));
  }
}
