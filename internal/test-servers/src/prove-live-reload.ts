import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Server } from "./server.ts";
import type { Store } from "./store.ts";
import { until } from "./until.ts";

/** The two settings that are always written together. */
export interface Pair {
  left: number;
  right: number;
}

/** Options of `proveLiveReload`. */
export interface ProofOptions {
  server: Pick<Server, "kill" | "restart" | "freeze" | "thaw"> & Pick<Store, "put">;
  /** The keys are `<prefix>left` and `<prefix>right`. */
  prefix: string;
  /** Starts the watch under test, which hands each configuration that it sees to `see`. */
  watch(see: (pair: Pair) => void): Promise<{ close(): unknown }>;
}

const MOST_WRITES = 5000;

/**
 * Streams transactions to two keys while the server is killed, frozen and restarted. Throws unless
 * the watch recovers from each, never sees a mixed pair or an older one, and gets the last write.
 * Returns what it saw.
 */
export async function proveLiveReload({ server, prefix, watch }: ProofOptions): Promise<Pair[]> {
  const seen: Pair[] = [];
  let attempted = 0;
  let isStreaming = true;

  async function write(): Promise<boolean> {
    const value = String(++attempted);
    await server.put({ [`${prefix}left`]: value, [`${prefix}right`]: value });
    return true;
  }

  async function stream(): Promise<void> {
    while (isStreaming && attempted < MOST_WRITES) {
      // A write to a server that is down is lost, as any client's would be.
      const isWritten = await write().catch(() => false);
      await sleep(isWritten ? 10 : 100);
    }
  }

  function sees(what: string, value: number): Promise<unknown> {
    return until(`the watch to see ${what}`, () => (seen.at(-1)?.left ?? 0) >= value);
  }

  await write();
  const watcher = await watch(({ left, right }) => seen.push({ left, right }));
  const streaming = stream();
  try {
    await sees("the first writes", 10);
    await server.kill();
    await sleep(300);
    await server.restart();
    await sees("writes after a kill", attempted + 10);
    server.freeze();
    await sleep(1000);
    server.thaw();
    await sees("writes after a freeze", attempted + 10);
    await server.restart();
    // The last write lands while the watch is still reconnecting, and none follows to wake it.
    isStreaming = false;
    await streaming;
    await until("the last write to be accepted", write);
    await sees("the last write", attempted);
  } finally {
    isStreaming = false;
    await streaming;
    await watcher.close();
  }

  for (const [index, { left, right }] of seen.entries()) {
    assert.equal(left, right, `The watch saw a mixed pair: ${left} and ${right}`);
    assert.ok(left >= (seen[index - 1]?.left ?? 0), `The watch went back to ${left}`);
  }
  return seen;
}
