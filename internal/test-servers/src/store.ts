/** Full keys with their new values; `null` deletes a key. */
export type Writes = Record<string, string | Uint8Array | null>;

/** What the Consul and etcd servers have in common. */
export interface Store {
  /** Writes in one transaction, or in one for each 64 keys. */
  put(writes: Writes): Promise<void>;
  /** Deletes every key that starts with `prefix`. */
  clear(prefix: string): Promise<void>;
}

/** The writes in batches that fit in a transaction, with their values in base64. */
export function* batchesOf(writes: Writes): Generator<[key: string, value: string | null][]> {
  const entries = Object.entries(writes);
  for (let start = 0; start < entries.length; start += 64) {
    yield entries
      .slice(start, start + 64)
      .map(([key, value]) => [key, value === null ? null : Buffer.from(value).toString("base64")]);
  }
}
