import {
  backoff,
  Failure,
  type Listeners,
  limitAfter,
  sleep,
  throttle,
  within,
} from "@flatpack/remote-source";
import type { IWatchResponse } from "etcd3";
import type { Client } from "./client.ts";
import type { Range, Seen } from "./read.ts";
import type { Connection } from "./transport.ts";

/** How often a watch checks that its server is still there, in milliseconds. */
const HEARTBEAT = 3000;
/** What connecting may take beyond the limit of one request, since it has several steps. */
const CONNECTING = 2000;

interface Follow {
  range: Range;
  limit: number;
  signal: AbortSignal;
  /** Called when the stream is in place, and for each write from then on. */
  onEvent(revision: bigint): void;
}

/** Follows one stream until it breaks or the signal aborts, and rejects with the reason. */
async function follow(
  connection: Connection,
  { range, limit, signal, onEvent }: Follow,
): Promise<never> {
  const controller = new AbortController();
  const ended = controller.signal;
  const end = (reason: unknown): void => controller.abort(reason);

  async function revision(): Promise<bigint> {
    const request = { key: range.key, count_only: true };
    const reply = await within(limit, ended, (attempt) => connection.range(request, attempt));
    return BigInt(reply.header.revision);
  }

  function receive({ canceled, cancel_reason, header }: IWatchResponse): void {
    // The reason is blank when the writes that it had yet to send were compacted.
    if (canceled) end(new Error(cancel_reason || "the watch fell behind a compaction"));
    else if (!ended.aborted) onEvent(BigInt(header?.revision ?? 0));
  }

  signal.throwIfAborted();
  const stop = (): void => end(signal.reason);
  signal.addEventListener("abort", stop);
  try {
    // A read comes first because only a read notices that the token has expired.
    let last = await revision();
    await within(limit, ended, async () => {
      const stream = await connection.watch(ended);
      stream.on("data", receive).on("error", end);
      stream.on("status", () => end(new Error("the server ended the watch")));
      // It starts from the present, so neither a compaction nor a wiped store can strand it.
      // What it missed is picked up by the load that follows.
      stream.write({ create_request: range });
      await new Promise((resolve) => stream.on("data", resolve));
    });
    // A frozen server, or a connection that a firewall has dropped, looks just like a quiet one.
    for (;;) {
      await sleep(HEARTBEAT, ended);
      const next = await revision();
      // A proxy can keep the stream open while the store behind it is replaced.
      if (next < last)
        throw new Failure("the store has gone back to an earlier revision", "passing");
      last = next;
    }
  } finally {
    signal.removeEventListener("abort", stop);
    controller.abort();
  }
}

/**
 * Calls `onChange`, within the rate limit, for each write in the range and each time the watch is
 * in place, until the signal aborts. `onError` hears of an outage once, and not of a break that is
 * mended at once.
 */
export async function watch(
  client: Client,
  range: Range,
  seen: Seen,
  { onChange, onError }: Listeners,
  signal: AbortSignal,
): Promise<void> {
  const announce = throttle(onChange, signal);
  let failures = 0;
  let misses = 0;
  while (!signal.aborted) {
    let placed: number | undefined;
    const limit = limitAfter(Math.min(failures, 2));
    // A watch has no deadline to keep, so it gives up a slow connection and allows the next longer.
    const hedge = <T>(opening: Promise<T>): Promise<T> =>
      within(limit + CONNECTING, signal, () => opening);
    const onEvent = (revision: bigint): void => {
      placed ??= Date.now();
      misses = 0;
      if (revision > seen.revision) seen.revision = revision;
      announce();
    };
    const error = await client
      .use({ limit, signal, hedge }, (connection) =>
        follow(connection, { range, limit, signal, onEvent }),
      )
      .catch((reason: unknown) => reason);
    if (signal.aborted) return;

    // One broken stream is routine; failing to open the next is an outage.
    if (++misses === 2) onError(error);
    // A stream that breaks as soon as it is in place must still back off.
    failures = placed && Date.now() - placed >= HEARTBEAT ? 1 : failures + 1;
    await sleep(backoff(failures, { max: 2000 }), signal);
  }
}
