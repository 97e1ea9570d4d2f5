import type { Getter } from "@flatpack/core";
import { LONGEST_TIMER } from "@flatpack/traverse";

const RETRY_MS = 5000;

/** Sets off the reloads that a watch needs for the copy's sake, and that its source would not. */
export class Reminder {
  /** The copy is half as old as it may get, so the next reload must really ask the source. */
  isDue = false;
  readonly #listeners = new Set<() => void>();
  readonly #maxAge: number;
  #renewal: NodeJS.Timeout | undefined;
  #retry: NodeJS.Timeout | undefined;

  constructor(maxAge: number) {
    this.#maxAge = maxAge;
  }

  /** Adds the reminders to a source's `watch`. */
  around(watch: NonNullable<Getter["watch"]>): NonNullable<Getter["watch"]> {
    return (onChange, onError) => {
      const stop = watch(onChange, onError);
      const listener = (): void => onChange();
      this.#listeners.add(listener);
      if (this.#maxAge < Infinity) {
        const every = Math.min(Math.max(this.#maxAge / 2, 100), LONGEST_TIMER);
        this.#renewal ??= setInterval(() => this.#remind(), every).unref();
      }
      return () => {
        if (this.#listeners.delete(listener) && !this.#listeners.size) this.close();
        return stop();
      };
    };
  }

  /** A load used the copy. A source that polls may not say for a long time that it is back. */
  retrySoon(): void {
    clearTimeout(this.#retry);
    if (this.#listeners.size) this.#retry = setTimeout(() => this.#remind(), RETRY_MS).unref();
  }

  close(): void {
    this.#listeners.clear();
    clearTimeout(this.#retry);
    clearInterval(this.#renewal);
    this.#renewal = undefined;
  }

  #remind(): void {
    this.isDue = true;
    for (const listener of this.#listeners) listener();
  }
}
