import type { Getter } from "@flatpack/core";
import { limitAfter, storeGetter } from "@flatpack/remote-source";
import { createClient } from "./client.ts";
import { AUTH_OFF, toFailure } from "./errors.ts";
import { type EtcdGetterOptions, OPTIONS, resolveOptions } from "./options.ts";
import { pairsOf, type Request, rangeOf, read, type Seen, serializable } from "./read.ts";
import { watch } from "./watch.ts";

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
  const isSerializable = options.consistency === "serializable";
  const seen: Seen = { revision: 0n };

  return storeGetter({
    kind: "etcd",
    prefix: prefix.toString(),
    options: { given: options, known: OPTIONS },
    address: () => client.address,
    read: ({ signal, failures, hedge }, { warn }) =>
      client.use({ signal, hedge, limit: limitAfter(failures) }, async (connection, leave) => {
        const request: Request = (params) => hedge(connection.range(params, signal), leave);
        const stored = await read(range, isSerializable ? serializable(request, seen) : request);
        if (connection.isAuthOff) warn?.(`etcd at ${client.address}: ${AUTH_OFF}`);
        return pairsOf(stored, prefix, warn);
      }),
    watch: (listeners, signal) => watch(client, range, seen, listeners, signal),
    toFailure,
    close: () => client.close(),
  });
}
