import { DEFAULT_TIMEOUT, LONGEST_TIMER } from "@flatpack/traverse";
import type { Awaitable } from "../contracts/awaitable.ts";
import { brand } from "../contracts/brand.ts";

/** How long an aborted source has to say what it was waiting for, in milliseconds. */
const GRACE = 25;

/** The engine stopped waiting for a source or hook. The message is worded to follow its name. */
export class Interrupted extends Error {}
brand(Interrupted, "Interrupted");

/** The part of a source's options that is about time. The signal is made on first use. */
class Timing {
  // An own property, since middleware copies the options with a spread.
  static readonly #SIGNAL: PropertyDescriptor = {
    enumerable: true,
    get(this: Timing): AbortSignal {
      this.#signal ??= this.#owner.newSignal();
      return this.#signal;
    },
  };
  readonly deadline: number;
  readonly timeout: number | undefined;
  readonly #owner: Deadline;
  #signal: AbortSignal | undefined;

  constructor(owner: Deadline) {
    this.deadline = owner.at;
    this.timeout = owner.chosen;
    this.#owner = owner;
    Object.defineProperty(this, "signal", Timing.#SIGNAL);
  }
}

/** Bounds the waiting of one load. A load that never waits creates no timer and no signal. */
export class Deadline {
  readonly at: number;
  /** The time-out, if the user chose one. */
  readonly chosen: number | undefined;
  /** `undefined` in a synchronous load, which may not wait at all. */
  readonly #timeout: number | undefined;
  readonly #cancel: AbortSignal | undefined;
  readonly #controllers: AbortController[] = [];
  #stopped: { reason: unknown } | undefined;
  #expiry: Promise<never> | undefined;
  #release: (() => void) | undefined;

  constructor(chosen: number | undefined, isSync: boolean, cancel?: AbortSignal) {
    const timeout = chosen ?? DEFAULT_TIMEOUT;
    this.chosen = chosen;
    this.at = Date.now() + timeout;
    this.#timeout = isSync ? undefined : timeout;
    this.#cancel = cancel;
  }

  get isSync(): boolean {
    return this.#timeout === undefined;
  }

  /** What to pass to a source: `options`, with the time that is left and a signal of their own. */
  forSource<T extends object>(options: T): T {
    if (this.#timeout === undefined) return options;
    return Object.assign(new Timing(this), options);
  }

  /** A signal that aborts with the load. Each read has its own, so listeners never pile up. */
  newSignal(): AbortSignal {
    const controller = new AbortController();
    this.#controllers.push(controller);
    if (this.#stopped) controller.abort(this.#stopped.reason);
    return controller.signal;
  }

  /** Waits for a source or hook, but no longer than the load may. */
  wait<T>(pending: PromiseLike<T>): Awaitable<T> {
    const timeout = this.#timeout;
    if (timeout === undefined) {
      pending.then(undefined, () => {});
      throw new Interrupted("is asynchronous: use await unmarshal(), not unmarshalSync()");
    }
    this.#expiry ??= new Promise((_, reject) => {
      const signal = this.#cancel;
      const cancel = (): void => {
        this.#stop(signal?.reason);
        reject(signal?.reason);
      };
      let timer = setTimeout(
        () => {
          const reason = this.#timedOut();
          this.#stop(reason);
          timer = setTimeout(reject, GRACE, reason);
        },
        Math.min(this.at - Date.now(), LONGEST_TIMER),
      );
      signal?.addEventListener("abort", cancel);
      this.#release = () => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", cancel);
      };
      if (signal?.aborted) cancel();
    });
    return Promise.race([this.#expiry, pending]);
  }

  /** Throws if the load is out of time. */
  check(): void {
    if (this.#timeout && Date.now() > this.at) throw this.#timedOut();
  }

  end(): void {
    this.#release?.();
  }

  #timedOut(): Interrupted {
    return Object.assign(new Interrupted(`timed out after ${this.#timeout} ms`), {
      name: "TimeoutError",
    });
  }

  #stop(reason: unknown): void {
    this.#stopped ??= { reason };
    for (const controller of this.#controllers.splice(0)) controller.abort(reason);
  }
}
