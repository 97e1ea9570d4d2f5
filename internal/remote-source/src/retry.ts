import { setMaxListeners } from "node:events";
import { DEFAULT_TIMEOUT, LONGEST_TIMER } from "@flatpack/traverse";
import { backoff } from "./backoff.ts";
import { type Fault, NoAnswer } from "./failure.ts";
import { raceSignal } from "./race-signal.ts";
import { sleep } from "./sleep.ts";
import { limitAfter } from "./within.ts";

/** Long enough for a server to restart, short enough that a wrong address is soon reported. */
const BRIEFLY = 3000;

/** What one attempt is given. */
export interface Attempt {
  /** Aborts when the attempt is no longer wanted. It should then release what it holds. */
  signal: AbortSignal;
  /** When time is up, on the clock of `Date.now()`. */
  deadline: number;
  /** How many attempts failed, or were slow, before this one. */
  failures: number;
  /**
   * Awaits a request. If it is slow, `onSlow` is called and another attempt starts beside this one,
   * and the first to succeed wins. A slow answer and a dead connection look the same, so neither
   * cutting the request short nor waiting for it would do.
   */
  hedge<T>(request: Promise<T>, onSlow?: () => void): Promise<T>;
}

/** Options of `retry`. A load's `SnapshotOptions` supply all but `classify`. */
export interface RetryOptions {
  signal?: AbortSignal | undefined;
  /** On the clock of `Date.now()`. Defaults to ten seconds from now. */
  deadline?: number | undefined;
  /** Set if the user chose the time-out. A refusal is then retried until the deadline too. */
  timeout?: number | undefined;
  /** Says whether a failure is worth another attempt. */
  classify(error: unknown): Fault;
}

/**
 * Runs `attempt` until it succeeds, with backoff. It rejects with the last failure, or `NoAnswer`
 * if there was none, and on an abort or the deadline does so at once, even if `attempt` hangs.
 */
export async function retry<T>(
  attempt: (context: Attempt) => PromiseLike<T>,
  options: RetryOptions,
): Promise<T> {
  const start = Date.now();
  const { deadline = start + DEFAULT_TIMEOUT, classify } = options;
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, Math.max(0, Math.min(deadline - start, LONGEST_TIMER)));
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener("abort", abort);

  let last: { error: unknown } | undefined;
  let refusedSince: number | undefined;
  let slowAttempts = 0;

  function isHopeless(fault: Fault): boolean {
    const isBrief = fault === "rejected" || (fault === "refused" && !options.timeout);
    refusedSince = isBrief ? (refusedSince ?? Date.now()) : undefined;
    return fault === "final" || Date.now() - (refusedSince ?? Infinity) >= BRIEFLY;
  }

  /** Makes one attempt, which starts the next when it fails or is slow. */
  async function run(failures: number, succeed: (value: T) => void): Promise<void> {
    let hasSuccessor = false;
    function startNext(): void {
      if (!hasSuccessor && !signal.aborted) void run(failures + 1, succeed);
      hasSuccessor = true;
    }

    function hedge<R>(request: Promise<R>, onSlow?: () => void): Promise<R> {
      if (hasSuccessor) return raceSignal(request, signal);
      const patience = setTimeout(() => {
        slowAttempts++;
        setMaxListeners(0, signal);
        last = refusedSince = undefined;
        onSlow?.();
        startNext();
      }, limitAfter(slowAttempts));
      return raceSignal(request, signal).finally(() => clearTimeout(patience));
    }

    try {
      succeed(await attempt({ signal, deadline, failures, hedge }));
    } catch (error) {
      if (signal.aborted) return;
      last = { error };
      if (isHopeless(classify(error))) return abort();
      await sleep(backoff(failures + 1), signal);
      startNext();
    }
  }

  try {
    signal.throwIfAborted();
    return await raceSignal(new Promise<T>((succeed) => run(0, succeed)), signal);
  } catch {
    throw last ? last.error : new NoAnswer(Date.now() - start);
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", abort);
    if (slowAttempts) abort();
  }
}
