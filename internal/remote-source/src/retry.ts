import { backoff } from "./backoff.ts";
import { type Fault, NoAnswer } from "./failure.ts";
import { raceSignal } from "./race-signal.ts";
import { sleep } from "./sleep.ts";

const DEFAULT_TIMEOUT = 10_000;
/** Long enough for a server to restart, short enough that a wrong address is soon reported. */
const REFUSED_PATIENCE = 3000;
/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** What one attempt is given. */
export interface Attempt {
  /** Aborts when the caller does or time is up. The attempt should then release what it holds. */
  signal: AbortSignal;
  /** When time is up, on the clock of `Date.now()`. */
  deadline: number;
  /** How many attempts failed before this one. */
  failures: number;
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
  try {
    for (let failures = 0; !signal.aborted; failures++) {
      try {
        return await raceSignal(attempt({ signal, deadline, failures }), signal);
      } catch (error) {
        if (signal.aborted) break;
        last = { error };
        const fault = classify(error);
        const isImpatient = fault === "rejected" || (fault === "refused" && !options.timeout);
        refusedSince = isImpatient ? (refusedSince ?? Date.now()) : undefined;
        if (fault === "final") break;
        if (refusedSince !== undefined && Date.now() - refusedSince >= REFUSED_PATIENCE) break;
        await sleep(backoff(failures + 1), signal);
      }
    }
    throw last ? last.error : new NoAnswer(Date.now() - start);
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", abort);
  }
}
