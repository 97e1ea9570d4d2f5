import type { Getter } from "@flatpack/core";
import { storeGetter } from "@flatpack/remote-source";
import { Client } from "./client.ts";
import { toFailure } from "./errors.ts";
import { type ConsulGetterOptions, checkOptions, folderOf, OPTIONS } from "./options.ts";
import { listerOf, read, type Seen } from "./read.ts";
import { watch } from "./watch.ts";

/**
 * Reads a folder of Consul's key-value store, in one request for each load, and watches it with
 * blocking queries. Nothing is imported or opened until the first load.
 */
export function consulGetter(options: ConsulGetterOptions = {}): Getter {
  checkOptions(options);
  const folder = folderOf(options.prefix);
  const client = new Client(options);
  const seen: Seen = {};
  const list = listerOf(client, folder, options, seen);

  return storeGetter({
    kind: "consul",
    prefix: folder,
    options: { given: options, known: OPTIONS },
    address: () => client.address(),
    scope: () => client.scope(),
    read: (attempt, { reload }) => read(list, seen, attempt, reload),
    watch: (listeners, signal) => watch(list, seen, listeners, signal),
    toFailure,
    close: () => client.close(),
  });
}
