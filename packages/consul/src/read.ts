import { type Attempt, Failure, type Pair } from "@flatpack/remote-source";
import type { Bounds, Client, Item, Listing, Query } from "./client.ts";
import type { ConsulGetterOptions } from "./options.ts";

/** The longest wait for one request, which keeps it within what a timer can hold. */
const LONGEST_REQUEST = 600_000;
/**
 * For how long the watch's listing answers a reload, in milliseconds. A later reload is a retry or
 * has another cause, and asks Consul, because a change of ACLs does not wake the watch.
 */
const HAND_OVER = 1000;

/** Reads a whole folder; with `index`, once it has changed. */
export type List = (bounds: Bounds, blocking?: Pick<Query, "index" | "wait">) => Promise<Listing>;

/** What the loads and the watch of one source know together. */
export interface Seen {
  /** The highest index of any listing. */
  index?: number | undefined;
  /**
   * The watch's last listing, with which it compares the next. A load that gets anything else
   * clears it, so the watch stays silent only about what the app already holds.
   */
  watched?: { listing: Listing; at: number } | undefined;
}

/** Whether two listings hold the same keys and values. */
export function isSame({ items: before }: Listing, { items: after }: Listing): boolean {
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

/** Lists a folder without going back in time, and without taking a denial for an empty folder. */
export function listerOf(
  client: Client,
  folder: string,
  { client: supplied, consistency = supplied ? undefined : "default" }: ConsulGetterOptions,
  seen: Seen,
): List {
  const query = { key: folder, recurse: true };
  const consistent = { ...query, consistent: true };

  // A follower may lag, and even a leader that has just restarted answers from an old or empty
  // state while it replays its log. Only a consistent read rules that out, so the first read is
  // one, and so is the check of an index that has dropped.
  const listOnce: List = async (bounds, blocking) => {
    const floor = seen.index ?? 0;
    const isFirst = seen.index === undefined && consistency === "default";
    let listing = await client.get(isFirst ? consistent : { ...query, ...blocking }, bounds);
    if (listing.index < floor) {
      listing = await client.get(consistent, bounds);
      // The store was wiped or restored.
      if (listing.index < floor) seen.index = 0;
    }
    seen.index = Math.max(seen.index ?? 0, listing.index);
    return listing;
  };

  return async (bounds, blocking) => {
    let listing = await listOnce(bounds, blocking);
    if (!listing.items.length) {
      // A listing leaves out what ACLs deny, but the read of a single key is refused. A denial may
      // have ended in between, so only a listing made after that read counts.
      await client.get({ key: folder || "flatpack" }, bounds);
      listing = await listOnce(bounds);
    }
    if (listing.isFiltered) {
      throw new Failure("access denied to some keys; the token must read the whole prefix");
    }
    return listing;
  };
}

/** The watch's listing, if it is recent and no load has seen a later one. */
function handOver({ watched, index = 0 }: Seen): Listing | undefined {
  const isRecent = watched && performance.now() - watched.at < HAND_OVER;
  return isRecent && watched.listing.index >= index ? watched.listing : undefined;
}

async function listAfresh(list: List, seen: Seen, { signal, hedge }: Attempt): Promise<Listing> {
  const before = seen.watched;
  const listing = await hedge(list({ signal, timeout: LONGEST_REQUEST }));
  const { watched } = seen;
  if (!watched) return listing;
  // The watch overtook this read. It will not wake again to correct an older listing.
  if (watched !== before && watched.listing.index > listing.index) return watched.listing;
  if (!isSame(watched.listing, listing)) seen.watched = undefined;
  return listing;
}

/** One attempt to read everything in the folder. A reload takes the listing that caused it. */
export async function read(
  list: List,
  seen: Seen,
  attempt: Attempt,
  isReload = false,
): Promise<Pair[]> {
  const { items } = (isReload && handOver(seen)) || (await listAfresh(list, seen, attempt));
  return items.map(({ Key, Value }) => ({ path: Key, value: Value }));
}
