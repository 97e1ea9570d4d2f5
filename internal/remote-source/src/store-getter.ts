import {
  type Awaitable,
  type Getter,
  indexedGetter,
  type SnapshotOptions,
  SourceError,
} from "@flatpack/core";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { entriesUnder, type Pair } from "./entries.ts";
import { Failure } from "./failure.ts";
import { OpenReads } from "./open-reads.ts";
import { type Attempt, retry } from "./retry.ts";
import { type Listeners, sharedWatch } from "./shared-watch.ts";

/** What differs from one key-value store to the next. */
export interface Store {
  /** Starts the source's name: `etcd` in `etcd:shop/`. */
  kind: string;
  /** What every path that is read starts with. */
  prefix: string;
  /** The options that the user gave, and the names of those that exist. */
  options: { given: object; known: readonly string[] };
  /** Where the store is, for messages. */
  address(): string | undefined;
  /** What else, besides the address and prefix, decides which keys are read. No credential. */
  scope?(): Record<string, string | undefined>;
  /** One attempt to read everything under the prefix, as one consistent view. */
  read(attempt: Attempt, options: SnapshotOptions): Promise<Pair[]>;
  /** Follows the prefix, through any outage, until the signal aborts. One runs at a time. */
  watch(listeners: Listeners, signal: AbortSignal): Promise<void>;
  /** Words any error of the client, leaving out its credentials. */
  toFailure(error: unknown): Failure;
  /** Drops the connections. The loads and watches have been aborted by then. */
  close(): Awaitable<void>;
}

/** The Getter over a store on the network: it retries loads, words errors and ends what it began. */
export function storeGetter(store: Store): Getter {
  const { kind, prefix } = store;
  const name = prefix ? `${kind}:${prefix}` : kind;
  const traits = { name, exclusive: /[^/]/.test(prefix) };
  const toEntries = entriesUnder(prefix);
  const watch = sharedWatch((listeners, signal) => store.watch(listeners, signal));
  const reads = new OpenReads();

  function report(error: unknown): SourceError {
    const { message, isOutage, address = store.address() } = store.toFailure(error);
    const reason = address ? `${address}: ${message}` : message;
    return new SourceError(reason, { origin: name, cause: new Error(message), outage: isOutage });
  }

  function read(options: SnapshotOptions): Promise<Pair[]> {
    const { deadline, timeout } = options;
    return reads.run(
      options.signal,
      (signal) =>
        retry((attempt) => store.read(attempt, options), {
          signal,
          deadline,
          timeout,
          classify: (error) => store.toFailure(error).fault,
        }),
      (error, isClosed) => report(isClosed ? new Failure("the source was closed") : error),
    );
  }

  async function snapshot(options: SnapshotOptions = {}): Promise<Getter> {
    const { given, known } = store.options;
    hintAtUnknownOption(`${kind}Getter`, given, known, options);
    const entries = toEntries(await read(options));
    if (!entries.length) options.warn?.(`${name} holds no keys at ${store.address()}`);
    return indexedGetter(entries, traits);
  }

  return {
    ...traits,
    // Worked out on demand, because the address may come from variables that are set later.
    get identity() {
      return JSON.stringify({ [kind]: store.address(), ...store.scope?.(), prefix });
    },
    snapshot,
    get: async (key, hints) => (await snapshot(hints)).get(key, hints),
    keys: async () => (await snapshot()).keys?.() ?? [],
    watch: (onChange, onError) =>
      watch.join({ onChange, onError: (error) => onError(report(error)) }),
    close() {
      watch.close();
      reads.abortAll();
      return store.close();
    },
  };
}
