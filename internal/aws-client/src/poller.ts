import { isDeepStrictEqual } from "node:util";
import { sleep } from "@flatpack/remote-source";

/** For this long a read is as good as a new one, in milliseconds. */
const FRESH = 1000;
/** Data that stayed the same for this long is not the middle of someone's series of writes. */
const SETTLED = 2000;

interface Watch {
  onChange(): void;
  onError(error: unknown): void;
}

/**
 * The watches of a source that can only be polled. They share one poll. Loads report what they read
 * as the poll does, so an app never holds data that the next poll is not compared with.
 */
export class Poller<Data> {
  readonly #read: (signal: AbortSignal) => Promise<unknown>;
  readonly #wait: () => number;
  readonly #watches = new Set<Watch>();
  #polling: AbortController | undefined;
  /** The latest read, and when its data was first and last seen. Kept only during a watch. */
  #latest: { data: Data; since: number; at: number } | undefined;

  /** `read` must call `saw` or `failed`, as any other read does. */
  constructor(read: (signal: AbortSignal) => Promise<unknown>, wait: () => number) {
    this.#read = read;
    this.#wait = wait;
  }

  /** What a reload may use in place of a request. */
  get known(): Data | undefined {
    if (!this.#latest) return undefined;
    const { data, since, at } = this.#latest;
    return at - since >= SETTLED || performance.now() - at < FRESH ? data : undefined;
  }

  saw(data: Data): void {
    if (!this.#watches.size) return;
    const at = performance.now();
    if (this.#latest && isDeepStrictEqual(this.#latest.data, data)) {
      this.#latest.at = at;
      return;
    }
    this.#latest = { data, since: at, at };
    for (const { onChange } of this.#watches) onChange();
  }

  /** The app may now hold anything, such as a copy from disk, so the next read is a change. */
  failed(): void {
    this.#latest = undefined;
  }

  /** Adds a watch, and returns the function that ends it. */
  watch(watch: Watch): () => void {
    this.#watches.add(watch);
    if (!this.#polling) {
      this.#polling = new AbortController();
      void this.#poll(this.#polling.signal);
    }
    return () => {
      this.#watches.delete(watch);
      if (!this.#watches.size) this.stop();
    };
  }

  stop(): void {
    this.#watches.clear();
    this.#polling?.abort();
    this.#polling = undefined;
    this.#latest = undefined;
  }

  async #poll(signal: AbortSignal): Promise<void> {
    let told: string | undefined;
    while (true) {
      await sleep(this.#wait(), signal);
      if (signal.aborted) return;
      try {
        await this.#read(signal);
        told = undefined;
      } catch (error) {
        if (signal.aborted) return;
        if (told !== String(error)) for (const { onError } of this.#watches) onError(error);
        told = String(error);
      }
    }
  }
}
