import { setMaxListeners } from "node:events";
import { DEFAULT_TIMEOUT } from "@flatpack/traverse";

/** Waits for `work` until `signal` aborts, or for ten seconds if there is none. */
export function waitFor<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  giveUp: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = signal ? undefined : setTimeout(onAbort, DEFAULT_TIMEOUT);
    function onAbort(): void {
      reject(giveUp());
    }
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    });
    if (!signal) return;
    if (signal.aborted) return onAbort();
    // Many reads may share a signal, and Node 20 warns at the eleventh listener.
    setMaxListeners(0, signal);
    signal.addEventListener("abort", onAbort, { once: true });
  });
}
