import type { SnapshotOptions } from "@flatpack/core";
import { type Attempt, retry } from "@flatpack/retry";
import type { Connection, Item } from "./client.ts";
import { Failure, toFailure } from "./errors.ts";
import type { List } from "./list.ts";

/** The longest wait for one request, which keeps it within what a timer can hold. */
const LONGEST_ATTEMPT = 600_000;

/** Reads everything in the folder for one load, with retries. A denial never passes for empty. */
export function read(
  { connection, list, folder }: { connection: Connection; list: List; folder: string },
  options: SnapshotOptions,
): Promise<Item[]> {
  async function attempt({ signal, deadline }: Attempt): Promise<Item[]> {
    // Some time is held back, so that one dead connection does not use it all.
    const timeout = Math.min(Math.max(1000, (deadline - Date.now()) * 0.8), LONGEST_ATTEMPT);
    const { items, isFiltered } = await list({ signal, timeout });
    if (isFiltered) {
      throw new Failure("access denied to some keys; the token must read the whole prefix");
    }
    // A listing leaves out what ACLs deny, but the read of a single key is refused.
    if (!items.length) await connection.get({ key: folder || "flatpack" }, { signal, timeout });
    return items;
  }

  return retry(attempt, { ...options, classify: (error) => toFailure(error).fault });
}
