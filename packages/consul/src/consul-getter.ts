import { type Getter, indexedGetter, type SnapshotOptions } from "@flatpack/core";
import { Connection } from "./client.ts";
import { entriesUnder } from "./entries.ts";
import { Failure, toSourceError } from "./errors.ts";
import { listerOf } from "./list.ts";
import { type ConsulGetterOptions, checkOptions, folderOf } from "./options.ts";
import { read } from "./read.ts";
import { watch } from "./watch.ts";

/**
 * Reads a folder of Consul's key-value store, in one request for each load, and watches it with
 * blocking queries. Nothing is imported or opened until the first load.
 */
export function consulGetter(options: ConsulGetterOptions = {}): Getter {
  checkOptions(options);
  const folder = folderOf(options.prefix);
  const traits = { name: "consul", exclusive: Boolean(folder) };
  const connection = new Connection(options);
  const list = listerOf(connection, folder, options);
  const entriesOf = entriesUnder(folder);
  /** The loads and watches under way, which `close` ends. */
  const running = new Set<AbortController>();
  const report = (error: unknown): Error => toSourceError(error, traits.name, connection.address());

  async function snapshot({ signal, deadline, warn }: SnapshotOptions = {}): Promise<Getter> {
    const load = new AbortController();
    const abort = (): void => load.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    running.add(load);
    const items = await read({ connection, list, folder }, { signal: load.signal, deadline })
      .catch((error) => {
        throw report(running.has(load) ? error : new Failure("the source was closed"));
      })
      .finally(() => {
        signal?.removeEventListener("abort", abort);
        running.delete(load);
      });
    const entries = entriesOf(items);
    if (!entries.length) {
      warn?.(`consul: no keys under ${JSON.stringify(folder)} at ${connection.address()}`);
    }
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
      void watch(list, { onChange, onError: (error) => onError(report(error)) }, watching.signal);
      return () => {
        running.delete(watching);
        watching.abort();
      };
    },
    close() {
      for (const controller of running) controller.abort();
      running.clear();
      return connection.close();
    },
  };
}
