import { isDeepStrictEqual } from "node:util";
import { type Listeners, sleep } from "@flatpack/remote-source";

/** For this long a read is as good as a new one, in milliseconds. */
const FRESH = 1000;
/** Data that stayed the same for this long is not the middle of someone's series of writes. */
const SETTLED = 2000;

/**
 * The watch of a source that can only be polled. Loads report what they read as the poll does, so
 * an app never holds data that the next poll is not compared with.
 */
export class Poller<Data> {
  /** Set during a watch. */
  #listeners: Listeners | undefined;
  /** The latest read, and when its data was first and last seen. Kept only during a watch. */
  #latest: { data: Data; since: number; at: number } | undefined;

  /** What a reload may use in place of a request. */
  get known(): Data | undefined {
    if (!this.#latest) return undefined;
    const { data, since, at } = this.#latest;
    return at - since >= SETTLED || performance.now() - at < FRESH ? data : undefined;
  }

  saw(data: Data): void {
    if (!this.#listeners) return;
    const at = performance.now();
    if (this.#latest && isDeepStrictEqual(this.#latest.data, data)) {
      this.#latest.at = at;
      return;
    }
    this.#latest = { data, since: at, at };
    this.#listeners.onChange();
  }

  /** The app may now hold anything, such as a copy from disk, so the next read is a change. */
  failed(): void {
    this.#latest = undefined;
  }

  /** Polls until the signal aborts. `read` must call `saw` or `failed`, as any other read does. */
  async run(
    read: () => Promise<unknown>,
    wait: () => number,
    listeners: Listeners,
    signal: AbortSignal,
  ): Promise<void> {
    this.#listeners = listeners;
    signal.addEventListener("abort", () => {
      this.#listeners = this.#latest = undefined;
    });
    let told: string | undefined;
    while (true) {
      await sleep(wait(), signal);
      if (signal.aborted) return;
      try {
        await read();
        told = undefined;
      } catch (error) {
        if (signal.aborted) return;
        if (told !== String(error)) listeners.onError(error);
        told = String(error);
      }
    }
  }
}
