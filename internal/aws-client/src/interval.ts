import { duration, parse } from "@flatpack/core";

const MINUTE = 60_000;
/** With its jitter, still less than the 24.8 days beyond which `setTimeout` fires at once. */
const LONGEST = 21 * 24 * 60 * MINUTE;

function millisecondsOf(interval: unknown): number {
  if (typeof interval === "number") return interval;
  try {
    return typeof interval === "string" ? parse(interval, duration()) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

/**
 * Checks the `interval` option of `caller`, and returns a function that gives each wait between
 * polls. They vary by a tenth either way, so that a fleet does not poll in step.
 */
export function waitsOf(caller: string, interval: unknown = MINUTE): () => number {
  const milliseconds = millisecondsOf(interval);
  if (!(milliseconds >= 1 && milliseconds <= LONGEST)) {
    throw new TypeError(
      `${caller}: interval must be a number of milliseconds, or text with a unit such as "5m", from 1 ms to 21 days`,
    );
  }
  return () => milliseconds * (0.9 + Math.random() / 5);
}
