import { NoAnswer } from "./failure.ts";
import { raceSignal } from "./race-signal.ts";

/**
 * Gives `task` a signal that aborts when `parent` does or after `limit` milliseconds, and then
 * rejects at once, even if the task hangs.
 */
export async function within<T>(
  limit: number,
  parent: AbortSignal,
  task: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  parent.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort(parent.reason);
  const timer = setTimeout(() => controller.abort(new NoAnswer(limit)), limit);
  parent.addEventListener("abort", abort);
  try {
    return await raceSignal(task(controller.signal), controller.signal);
  } finally {
    clearTimeout(timer);
    parent.removeEventListener("abort", abort);
  }
}

/**
 * How long one request may take after so many failures, in milliseconds. It starts short to leave
 * a silent host early, and doubles so that a slow one still gets to answer.
 */
export function limitAfter(failures: number): number {
  return 2000 * 2 ** Math.min(failures, 5);
}
