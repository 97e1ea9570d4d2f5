import { sleep } from "./sleep.ts";

/** How many turns pass at once. */
const BURST = 10;
/** The milliseconds in which one turn is earned back. */
const INTERVAL = 1000;

/**
 * Returns a function that takes a turn, and resolves when the next may be taken or the signal
 * aborts. A burst passes at once, and after it about one turn a second.
 */
export function rateLimit(signal: AbortSignal): () => Promise<void> {
  let earnedAt = Number.NEGATIVE_INFINITY;
  return async () => {
    const now = performance.now();
    // The jitter keeps a fleet out of step.
    earnedAt = Math.max(earnedAt, now) + INTERVAL * (0.9 + Math.random() * 0.2);
    const pause = earnedAt - now - BURST * INTERVAL;
    if (pause > 0) await sleep(pause, signal);
  };
}

/** Passes calls on to `callback` within the rate limit. Those that must wait are merged into one. */
export function throttle(callback: () => void, signal: AbortSignal): () => void {
  const takeTurn = rateLimit(signal);
  let isDue = false;
  let isWaiting = false;

  async function drain(): Promise<void> {
    isWaiting = true;
    while (isDue && !signal.aborted) {
      isDue = false;
      callback();
      await takeTurn();
    }
    isWaiting = false;
  }

  return () => {
    isDue = true;
    if (!isWaiting) void drain();
  };
}
