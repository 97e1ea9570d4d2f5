import { type Attempt, Failure, type Pair } from "@flatpack/remote-source";
import type { Connection } from "./client.ts";
import type { List } from "./list.ts";

/** The longest wait for one request, which keeps it within what a timer can hold. */
const LONGEST_ATTEMPT = 600_000;

/** One attempt to read everything in the folder. A denial never passes for empty. */
export async function read(
  { connection, list, folder }: { connection: Connection; list: List; folder: string },
  { signal, deadline }: Attempt,
): Promise<Pair[]> {
  // Some time is held back, so that one dead connection does not use it all.
  const timeout = Math.min(Math.max(1000, (deadline - Date.now()) * 0.8), LONGEST_ATTEMPT);
  const { items, isFiltered } = await list({ signal, timeout });
  if (isFiltered) {
    throw new Failure("access denied to some keys; the token must read the whole prefix");
  }
  // A listing leaves out what ACLs deny, but the read of a single key is refused.
  if (!items.length) await connection.get({ key: folder || "flatpack" }, { signal, timeout });
  return items.map(({ Key, Value }) => ({ path: Key, value: Value }));
}
