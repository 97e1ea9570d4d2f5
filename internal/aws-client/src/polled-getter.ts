import { type Getter, type SnapshotOptions, SourceError } from "@flatpack/core";
import { OpenReads, sharedWatch } from "@flatpack/remote-source";
import { DEFAULT_TIMEOUT } from "@flatpack/traverse";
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

/** The Getter over something in AWS that is read whole for each load, and watched by polling. */
export function polledGetter<Data>(source: Source<Data>): Getter {
  const { name, exclusive, client } = source;
  const wait = waitsOf(source.caller, source.interval);
  const poller = new Poller<Data>();
  const watch = sharedWatch((listeners, signal) =>
    poller.run(() => read({ signal }), wait, listeners, signal),
  );
  const reads = new OpenReads();

  function report(error: unknown, isClosed: boolean): unknown {
    poller.failed();
    if (!(error instanceof Refusal)) return error;
    const cause = isClosed ? new Refusal("the source was closed") : error;
    return new SourceError(cause.message, { origin: name, cause, outage: cause.isOutage });
  }

  function read(options: SnapshotOptions): Promise<Data> {
    const { timeout, deadline = Date.now() + DEFAULT_TIMEOUT } = options;
    const fetchAll = async (signal: AbortSignal): Promise<Data> => {
      const data = await source.read({ signal, deadline, timeout });
      poller.saw(data);
      return data;
    };
    return reads.run(options.signal, fetchAll, report);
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
      reads.abortAll();
      client.destroy();
    },
  };
}
