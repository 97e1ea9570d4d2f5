import { type Attempt, importClient, raceSignal } from "@flatpack/remote-source";
import type { IOptions, Namespace } from "etcd3";
import { findHost } from "./address.ts";
import { isAuthNowOn, logIn } from "./credentials.ts";
import { EXPIRED_TOKEN, toFailure } from "./errors.ts";
import type { Host, Settings } from "./options.ts";
import { secure } from "./tls.ts";
import { type Connection, connectionOver, optionsOf } from "./transport.ts";

/** A load's attempt or a watch's. */
interface Caller extends Pick<Attempt, "signal" | "hedge"> {
  /** How long each of several hosts has to answer, in milliseconds. */
  limit: number;
}

/** Work on a connection. It calls `leave` to have later attempts make a new one. */
type Task<T> = (connection: Connection, leave: () => void) => Promise<T>;

/** The way to the cluster, shared by a source's loads and watches. */
export interface Client {
  /** The hosts, as reports name them. */
  address: string;
  /** Runs one attempt. */
  use<T>(caller: Caller, task: Task<T>): Promise<T>;
  /** Drops the connection, once the attempts on it have ended. */
  close(): void;
}

/** A connection to one host, logged in. */
interface Session extends Connection {
  host: Host;
  /** Whether the socket has gone. gRPC would reconnect by itself, but to a host that may be silent. */
  isLost(): boolean;
}

/** A session from the moment it is asked for, and how many attempts are using it. */
interface Shared {
  opening: Promise<Session>;
  session?: Session;
  users: number;
  /** Closes the session, or stops opening it. */
  controller: AbortController;
}

type Policy = NonNullable<NonNullable<IOptions["faultHandling"]>["global"]>;
type Channel = { getConnectivityState(tryToConnect: boolean): number };

/** gRPC's states `CONNECTING` and `READY`. */
const LIVE = [1, 2];
/** etcd3's own retries are immediate, and open a breaker that refuses every call for five seconds. */
const PASS_THROUGH = { execute: async (call: () => unknown) => call() } as Policy;

/** Opens an etcd3 client for one host, until the signal aborts. */
async function connect(host: Host, { auth, tls }: Settings, signal: AbortSignal): Promise<Session> {
  const { Etcd3 } = await importClient("etcd3", () => import("etcd3"));
  signal.throwIfAborted();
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
  signal.addEventListener("abort", () => client.close());
  if (tls) secure(client, host, tls);
  const token = auth && (await logIn(client, host, auth, signal));

  return {
    ...connectionOver(client, token),
    isAuthOff: auth !== undefined && token === undefined,
    host,
    isLost: () => channel !== undefined && !LIVE.includes(channel.getConnectivityState(false)),
  };
}

/** Stays with one host until it fails or is slow, then looks for another. */
function ownClient(settings: Settings): Client {
  let { hosts } = settings;
  let current: Shared | undefined;

  function open(limit: number): Shared {
    const controller = new AbortController();
    const opening = findHost(hosts, settings.tls, limit, controller.signal).then(async (host) => {
      // If another connection is ever needed, this host has failed, so it is asked last.
      hosts = [...hosts.filter((other) => other !== host), host];
      shared.session = await connect(host, settings, controller.signal);
      return shared.session;
    });
    const shared: Shared = { opening, users: 0, controller };
    return shared;
  }

  /** No further attempt uses this session. Those that are on it may still get their answers. */
  function retire(shared: Shared | undefined): void {
    if (current === shared) current = undefined;
    if (shared?.users === 0) shared.controller.abort();
  }

  return {
    address: hosts.map(({ address }) => address).join(", "),
    async use({ signal, hedge, limit }, task) {
      if (current?.session?.isLost()) retire(current);
      current ??= open(limit);
      const shared = current;
      const leave = (): void => retire(shared);
      shared.users++;
      try {
        const session = shared.session ?? (await hedge(shared.opening, leave));
        return await raceSignal(task(session, leave), signal);
      } catch (error) {
        leave();
        const { session } = shared;
        const cause = session?.isAuthOff && isAuthNowOn(error) ? EXPIRED_TOKEN : error;
        throw toFailure(cause, session?.host.address, settings.auth?.password);
      } finally {
        shared.users--;
        if (shared !== current) leave();
      }
    },
    close: () => retire(current),
  };
}

/** The user's client chooses its hosts and logs in by itself, and is theirs to close. */
function suppliedClient(client: Namespace): Client {
  const connection = connectionOver(client);
  const { hosts, auth } = optionsOf(client);
  return {
    address: [hosts].flat().join(", "),
    use: (_, task) =>
      task(connection, () => {}).catch((error) => {
        throw toFailure(error, undefined, auth?.password);
      }),
    close() {},
  };
}

/** Makes no connection, and imports nothing, until the first attempt. */
export function createClient(settings: Settings): Client {
  return settings.client ? suppliedClient(settings.client) : ownClient(settings);
}
