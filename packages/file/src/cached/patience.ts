import { type Awaitable, Problem, SourceError } from "@flatpack/core";
import { isPromise, LONGEST_TIMER } from "@flatpack/traverse";

/** How long a source that was told to stop has to say what it was waiting for. */
const GRACE_MS = 20;

/** The part of a read's options that bounds its time. */
interface Timed {
  signal?: AbortSignal;
  deadline?: number;
}

/**
 * Asks a source, but gives it only until `cutoff`, which is before the load's own deadline. A source
 * that has not answered by then is out of reach, unless it names another cause as it stops.
 */
export function askUntil<Options extends Timed, T>(
  cutoff: number,
  origin: string | undefined,
  options: Options,
  ask: (options: Options) => Awaitable<T>,
): Awaitable<T> {
  const { signal } = options;
  const left = Math.max(0, cutoff - Date.now());
  if (left + GRACE_MS > LONGEST_TIMER) return ask(options);
  if (!signal) return ask({ ...options, deadline: cutoff });

  const controller = new AbortController();
  if (signal.aborted) controller.abort(signal.reason);
  const answer = ask({ ...options, deadline: cutoff, signal: controller.signal });
  if (!isPromise(answer)) return answer;

  return new Promise<T>((resolve, reject) => {
    const late = new SourceError(`gave no answer in ${Math.round(left)} ms`, {
      origin,
      outage: true,
    });
    const cancel = (): void => controller.abort(signal.reason);
    const timers = [
      setTimeout(() => controller.abort(late), left),
      setTimeout(() => settle(reject, late), left + GRACE_MS),
    ];
    function settle<V>(how: (value: V) => void, value: V): void {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", cancel);
      how(value);
    }
    signal.addEventListener("abort", cancel);
    // A cancelled load must not be kept alive by a source that never settles.
    for (const timer of timers) timer.unref();
    answer.then(
      (value) => settle(resolve, value),
      (error) =>
        settle(
          reject,
          controller.signal.reason === late && !(error instanceof Problem) ? late : error,
        ),
    );
  });
}
