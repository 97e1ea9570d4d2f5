import type { Getter } from "@flatpack/core";
import { storeGetter } from "@flatpack/remote-source";
import { Connection } from "./client.ts";
import { toFailure } from "./errors.ts";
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
  const connection = new Connection(options);
  const list = listerOf(connection, folder, options);

  return storeGetter({
    kind: "consul",
    prefix: folder,
    address: () => connection.address(),
    scope: () => ({
      datacenter: options.datacenter,
      namespace: options.namespace || process.env.CONSUL_NAMESPACE,
    }),
    read: (attempt) => read({ connection, list, folder }, attempt),
    watch: (listeners, signal) => watch(list, listeners, signal),
    toFailure,
    close: () => connection.close(),
  });
}
