import { importClient } from "@flatpack/remote-source";
import type { IOptions } from "etcd3";
import { type Connection, connectionOver } from "./connection.ts";
import { toFailure } from "./errors.ts";
import { intercept } from "./intercept.ts";
import type { Host, Settings } from "./options.ts";
import { mendServerName } from "./server-name.ts";
import { within } from "./within.ts";

/** A connection to one host, logged in. */
export interface Session extends Connection {
  host: Host;
  /** Whether the socket has gone. gRPC would reconnect by itself, but to a host that may be silent. */
  isLost(): boolean;
  close(): void;
}

type Policy = NonNullable<NonNullable<IOptions["faultHandling"]>["global"]>;
type Channel = { getConnectivityState(tryToConnect: boolean): number };

/** gRPC's states `CONNECTING` and `READY`. */
const LIVE = [1, 2];
/** etcd3's own retries are immediate, and open a breaker that refuses every call for five seconds. */
const PASS_THROUGH = { execute: async (call: () => unknown) => call() } as Policy;

/** Opens an etcd3 client for one host. */
export async function connect(
  host: Host,
  { auth, tls }: Settings,
  limit: number,
  signal: AbortSignal,
): Promise<Session> {
  const { Etcd3 } = await importClient("etcd3", () => import("etcd3"));
  let channel: Channel | undefined;
  const client = new Etcd3({
    // With the scheme, gRPC cannot take a host named `unix` or `dns` for one.
    hosts: `dns:${host.address}`,
    credentials: tls && {
      rootCertificate: tls.ca as Buffer,
      certChain: tls.cert,
      privateKey: tls.key,
    },
    faultHandling: { global: PASS_THROUGH, host: () => PASS_THROUGH },
    grpcOptions: {
      "grpc.enable_http_proxy": 0,
      "grpc.enable_retries": 0,
      "grpc.enable_channelz": 0,
      "grpc.service_config_disable_resolution": 1,
      "grpc.max_receive_message_length": 16 << 20,
      ...(tls?.servername && { "grpc.ssl_target_name_override": tls.servername }),
      // Clients with equal options share a socket and its backoff, and a new one must start afresh.
      "flatpack.session": Math.random(),
      callInvocationTransformer(call: { channel: Channel }) {
        channel = call.channel;
        return call;
      },
    },
  });
  if (tls) mendServerName(client, tls.servername ?? host.hostname);

  // etcd3's own login would ignore the options above, and never closes its connection.
  const login =
    auth &&
    (await within(limit, signal, (attempt) =>
      client.auth.authenticate(
        { name: auth.username, password: auth.password },
        { interceptors: [intercept(attempt)] },
      ),
    ).catch((error) => {
      client.close();
      throw toFailure(error, host.address, auth.password);
    }));

  return {
    ...connectionOver(client, login?.token),
    host,
    isLost: () => channel !== undefined && !LIVE.includes(channel.getConnectivityState(false)),
    close: () => client.close(),
  };
}
