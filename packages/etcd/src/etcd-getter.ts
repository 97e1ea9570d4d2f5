import type { Getter } from "@flatpack/core";
import { storeGetter } from "@flatpack/remote-source";
import { createClient } from "./client.ts";
import { toFailure } from "./errors.ts";
import { type EtcdGetterOptions, resolveOptions } from "./options.ts";
import { pairsOf } from "./pairs.ts";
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

  return storeGetter({
    kind: "etcd",
    prefix: prefix.toString(),
    address: () => client.address,
    async read({ signal, failures }, warn) {
      const limit = limitAfter(failures);
      const stored = await client.use(limit, signal, (connection) =>
        read(range, (request) => within(limit, signal, (call) => connection.range(request, call))),
      );
      return pairsOf(stored, prefix, warn);
    },
    watch: (listeners, signal) => watch(client, range, listeners, signal),
    toFailure,
    close: () => client.close(),
  });
}
