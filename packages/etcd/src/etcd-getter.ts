import { type Getter, indexedGetter, type SnapshotOptions } from "@flatpack/core";
import { type Attempt, retry } from "@flatpack/retry";
import type { IKeyValue } from "etcd3";
import { createClient } from "./client.ts";
import { entriesUnder } from "./entries.ts";
import { classify, Failure, toSourceError } from "./errors.ts";
import { type EtcdGetterOptions, resolveOptions } from "./options.ts";
import { rangeOf } from "./range.ts";
import { read } from "./read.ts";
import { watch } from "./watch.ts";
import { limitAfter, within } from "./within.ts";

/**
 * Reads the keys under a prefix in etcd, all at one revision, and can watch them. Nothing connects
 * until the first load, and an idle source does not keep the process alive.
 */
export function etcdGetter(options: EtcdGetterOptions = {}): Getter {
  const settings = resolveOptions(options);
  const client = createClient(settings);
  // A namespace adds its prefix only in its builders, which are not used here.
  const prefix = Buffer.concat([
    settings.client?.prefix ?? Buffer.of(),
    Buffer.from(settings.prefix),
  ]);
  const range = rangeOf(prefix);
  const toEntries = entriesUnder(prefix);
  const name = prefix.length ? `etcd:${prefix}` : "etcd";
  const traits = { name, exclusive: /[^/]/.test(prefix.toString()) };
  const report = (error: unknown): Error => toSourceError(error, name, client.address);
  /** The loads and watches that `close` must end. */
  const running = new Set<AbortController>();

  function attempt({ signal, failures }: Attempt): Promise<IKeyValue[]> {
    const limit = limitAfter(failures);
    return client.use(limit, signal, (connection) =>
      read(range, (request) => within(limit, signal, (call) => connection.range(request, call))),
    );
  }

  async function snapshot({ signal, deadline, warn }: SnapshotOptions = {}): Promise<Getter> {
    const load = new AbortController();
    const abort = (): void => load.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    running.add(load);
    const pairs = await retry(attempt, { signal: load.signal, deadline, classify })
      .catch((error) => {
        throw report(running.has(load) ? error : new Failure("the source was closed", "final"));
      })
      .finally(() => {
        signal?.removeEventListener("abort", abort);
        running.delete(load);
      });
    const entries = toEntries(pairs, warn);
    if (!entries.length) warn?.(`${name} holds no keys at ${client.address}`);
    return indexedGetter(entries, traits);
  }

  return {
    ...traits,
    snapshot,
    get: async (key, hints) => (await snapshot({ signal: hints?.signal })).get(key, hints),
    keys: async () => (await snapshot()).keys?.() ?? [],
    watch(onChange, onError) {
      const watching = new AbortController();
      running.add(watching);
      void watch(client, range, watching.signal, onChange, (error) => onError(report(error)));
      return () => {
        running.delete(watching);
        watching.abort();
      };
    },
    close() {
      for (const controller of running) controller.abort();
      running.clear();
      client.close();
    },
  };
}
