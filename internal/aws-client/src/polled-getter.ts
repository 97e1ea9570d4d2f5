import { type Getter, type SnapshotOptions, SourceError } from "@flatpack/core";
import { sharedWatch } from "@flatpack/remote-source";
import type { AwsClient, Call } from "./aws-client.ts";
import { waitsOf } from "./interval.ts";
import { Poller } from "./poller.ts";
import { Refusal } from "./refusal.ts";

/** What differs from one polled source to the next. */
interface Source<Data> extends Pick<Getter, "exclusive"> {
  /** The function that the user called, for errors in its options. */
  caller: string;
  name: string;
  /** What else, besides the name and the client, decides what is read. */
  scope?: object;
  client: Pick<AwsClient<unknown>, "place" | "destroy">;
  interval: number | string | undefined;
  /** Fetches everything, as plain data that is deeply equal for as long as nothing changes. */
  read(call: Call): Promise<Data>;
  view(data: Data, options: SnapshotOptions): Getter;
}

const DEFAULT_TIMEOUT = 10_000;

/** The Getter over something in AWS that is read whole for each load, and watched by polling. */
export function polledGetter<Data>(source: Source<Data>): Getter {
  const { name, exclusive, client } = source;
  const wait = waitsOf(source.caller, source.interval);
  const poller = new Poller<Data>();
  const watch = sharedWatch((listeners, signal) =>
    poller.run(() => read({ signal }), wait, listeners, signal),
  );
  /** The reads that `close` must end. */
  const running = new Set<AbortController>();

  async function read(options: SnapshotOptions): Promise<Data> {
    const { signal, timeout, deadline = Date.now() + DEFAULT_TIMEOUT } = options;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    running.add(controller);
    try {
      const data = await source.read({ signal: controller.signal, deadline, timeout });
      poller.saw(data);
      return data;
    } catch (error) {
      poller.failed();
      if (!(error instanceof Refusal)) throw error;
      const cause = running.has(controller) ? error : new Refusal("the source was closed");
      throw new SourceError(cause.message, { origin: name, cause, outage: cause.isOutage });
    } finally {
      signal?.removeEventListener("abort", abort);
      running.delete(controller);
    }
  }

  async function snapshot(options: SnapshotOptions = {}): Promise<Getter> {
    const known = options.reload ? poller.known : undefined;
    return source.view(known ?? (await read(options)), options);
  }

  return {
    name,
    exclusive,
    get identity() {
      return JSON.stringify({ name, ...source.scope, ...client.place });
    },
    snapshot,
    get: async (key, hints) => (await snapshot(hints)).get(key, hints),
    keys: async () => (await snapshot()).keys?.() ?? [],
    watch: (onChange, onError) => watch.join({ onChange, onError }),
    close() {
      watch.close();
      for (const controller of running) controller.abort();
      running.clear();
      client.destroy();
    },
  };
}
