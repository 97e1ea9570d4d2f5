import type { Bounds, Connection, Listing, Query } from "./client.ts";
import type { ConsulGetterOptions } from "./options.ts";

/** Reads a whole folder in one request; with `index`, once it has changed. */
export type List = (bounds: Bounds, blocking?: Pick<Query, "index" | "wait">) => Promise<Listing>;

/**
 * Lists a folder without going back in time. A follower may lag, and even a leader that has just
 * restarted answers from an old or empty state while it replays its log. Only a consistent read
 * rules that out, so the first read is one, and so is the check of an index that has dropped.
 */
export function listerOf(
  connection: Connection,
  folder: string,
  { client, consistency = client ? undefined : "default" }: ConsulGetterOptions,
): List {
  const query = { key: folder, recurse: true };
  const consistent = { ...query, consistent: true };
  let highest: number | undefined;
  return async (bounds, blocking) => {
    const floor = highest ?? 0;
    const isFirst = highest === undefined && consistency === "default";
    let listing = await connection.get(isFirst ? consistent : { ...query, ...blocking }, bounds);
    if (listing.index < floor) {
      listing = await connection.get(consistent, bounds);
      // The store was wiped or restored.
      if (listing.index < floor) highest = 0;
    }
    highest = Math.max(highest ?? 0, listing.index);
    return listing;
  };
}
