import { backoff, type Listeners, sleep } from "@flatpack/remote-source";
import type { Item, Listing } from "./client.ts";
import type { List } from "./list.ts";

/** Consul holds a query for up to a sixteenth longer than `wait`. Past that, it counts as frozen. */
const BLOCKING = { wait: "30s", timeout: 40_000 } as const;
const PLAIN_TIMEOUT = 10_000;
const RECONNECT = { first: 100, max: 3000 };

/**
 * A token bucket, in milliseconds. Answers that change nothing cost more, since every write in the
 * datacenter wakes a query on an empty prefix.
 */
const BUCKET = { size: 200, changed: 20, unchanged: 200 };

function isSame(before: Item[], after: Item[]): boolean {
  return (
    before.length === after.length &&
    before.every(({ Key, Value }, at) => {
      const other = after[at] as Item;
      return (
        Key === other.Key &&
        (Value && other.Value ? Value.equals(other.Value) : Value === other.Value)
      );
    })
  );
}

/** Returns a function that spends from the bucket and says how long to wait, with jitter. */
function rateLimiter(): (cost: number) => number {
  let paidUntil = Number.NEGATIVE_INFINITY;
  return (cost) => {
    const now = performance.now();
    paidUntil = Math.max(paidUntil, now - BUCKET.size) + backoff(1, { first: cost });
    return paidUntil - now;
  };
}

/** Follows a folder with blocking queries until the signal aborts. */
export async function watch(list: List, listeners: Listeners, signal: AbortSignal): Promise<void> {
  const spend = rateLimiter();
  // Forgotten after a failure: the server may be back with a lower index, and would then block.
  let last: Listing | undefined;
  let failures = 0;

  while (!signal.aborted) {
    let next: Listing;
    try {
      next = await (last
        ? list(
            { signal, timeout: BLOCKING.timeout },
            // Index 0 never blocks.
            { index: Math.max(1, last.index), wait: BLOCKING.wait },
          )
        : list({ signal, timeout: PLAIN_TIMEOUT }));
    } catch (error) {
      if (signal.aborted) return;
      last = undefined;
      // One dropped connection is routine; failing to make the next is an outage.
      if (++failures === 2) listeners.onError(error);
      await sleep(backoff(failures, RECONNECT), signal);
      continue;
    }
    if (signal.aborted) return;

    const hasChanged = !last || !isSame(last.items, next.items);
    last = next;
    failures = 0;
    if (hasChanged) listeners.onChange();
    const pause = spend(hasChanged ? BUCKET.changed : BUCKET.unchanged);
    if (pause > 0) await sleep(pause, signal);
  }
}
