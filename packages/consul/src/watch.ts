import { backoff, type Listeners, rateLimit, sleep } from "@flatpack/remote-source";
import type { Listing } from "./client.ts";
import { toFailure } from "./errors.ts";
import { isSame, type List, type Seen } from "./read.ts";

/** Consul holds a query for up to a sixteenth longer than `wait`. Past that, it counts as frozen. */
const BLOCKING = { wait: "30s", timeout: 40_000 } as const;
const PLAIN_TIMEOUT = 10_000;
const AFTER_OUTAGE = { first: 100, max: 3000 };
/** Nothing announces the end of a denial, and a server that can deny is well enough to be asked. */
const AFTER_DENIAL = { first: 100, max: 1000 };

/** Follows a folder with blocking queries until the signal aborts. */
export async function watch(
  list: List,
  seen: Seen,
  { onChange, onError }: Listeners,
  signal: AbortSignal,
): Promise<void> {
  const takeTurn = rateLimit(signal);
  let last: Listing | undefined;
  let failures = 0;
  let wasOutage: boolean | undefined;

  /** The server may be back with a lower index, and a query with the old one would block. */
  function forget(): void {
    last = seen.watched = undefined;
  }

  signal.addEventListener("abort", forget);
  while (!signal.aborted) {
    try {
      last = await (last
        ? list(
            { signal, timeout: BLOCKING.timeout },
            // Index 0 never blocks.
            { index: Math.max(1, last.index), wait: BLOCKING.wait },
          )
        : list({ signal, timeout: PLAIN_TIMEOUT }));
    } catch (error) {
      if (signal.aborted) return;
      forget();
      const { isOutage } = toFailure(error);
      // One dropped connection is routine; failing to make the next is worth a report.
      if (++failures >= 2 && isOutage !== wasOutage) {
        wasOutage = isOutage;
        onError(error);
      }
      await sleep(backoff(failures, isOutage ? AFTER_OUTAGE : AFTER_DENIAL), signal);
      continue;
    }
    if (signal.aborted) return;

    const hasChanged = !seen.watched || !isSame(seen.watched.listing, last);
    seen.watched = { listing: last, at: performance.now() };
    failures = 0;
    wasOutage = undefined;
    if (hasChanged) onChange();
    // An answer that changes nothing counts too: any write at all wakes a query on an empty folder.
    await takeTurn();
  }
}
