import { Failure, raceSignal } from "@flatpack/remote-source";
import type { Namespace } from "etcd3";
import { connect, type Session } from "./connect.ts";
import { type Connection, connectionOver, optionsOf } from "./connection.ts";
import { toFailure } from "./errors.ts";
import { findHost } from "./find-host.ts";
import type { Settings } from "./options.ts";

/** The way to the cluster, shared by a source's loads and watches. */
export interface Client {
  /** The hosts, as reports name them. */
  address: string;
  /** Runs one attempt. `limit` is how long each step of connecting may take. */
  use<T>(
    limit: number,
    signal: AbortSignal,
    task: (connection: Connection) => Promise<T>,
  ): Promise<T>;
  /** Drops the connection. The next attempt makes a new one. */
  close(): void;
}

/** The user's client chooses its hosts and logs in by itself, and is theirs to close. */
function suppliedClient(client: Namespace): Client {
  const connection = connectionOver(client);
  const { hosts, auth } = optionsOf(client);
  return {
    address: [hosts].flat().join(", "),
    use: (_limit, _signal, task) =>
      task(connection).catch((error) => {
        throw toFailure(error, undefined, auth?.password);
      }),
    close() {},
  };
}

/** Stays with one host until it fails, then looks for another. */
function ownClient(settings: Settings): Client {
  let { hosts } = settings;
  let current: Session | undefined;
  let opening:
    | { session: Promise<Session>; controller: AbortController; users: number }
    | undefined;

  function close(): void {
    current?.close();
    current = undefined;
  }

  async function open(limit: number, signal: AbortSignal): Promise<Session> {
    const host = await findHost(hosts, settings.tls, limit, signal);
    // If another connection is ever needed, this host has failed, so it is asked last.
    hosts = [...hosts.filter((other) => other !== host), host];
    const session = await connect(host, settings, limit, signal);
    if (signal.aborted) session.close();
    else current = session;
    return session;
  }

  /** Attempts that arrive together share one opening, which ends when the last has left. */
  async function join(limit: number, signal: AbortSignal): Promise<Session> {
    if (!opening) {
      const controller = new AbortController();
      opening = { session: open(limit, controller.signal), controller, users: 0 };
    }
    const joined = opening;
    joined.users++;
    try {
      return await raceSignal(joined.session, signal);
    } finally {
      if (--joined.users === 0) {
        opening = undefined;
        joined.controller.abort();
      }
    }
  }

  return {
    address: hosts.map(({ address }) => address).join(", "),
    async use(limit, signal, task) {
      if (current?.isLost()) close();
      const session = current ?? (await join(limit, signal));
      try {
        return await task(session);
      } catch (error) {
        const { address } = session.host;
        // Another attempt has closed it under this one, so the error says nothing of the server.
        if (session !== current) throw new Failure("the connection was lost", "passing", address);
        close();
        throw toFailure(error, address, settings.auth?.password);
      }
    },
    close,
  };
}

/** Makes no connection, and imports nothing, until the first attempt. */
export function createClient(settings: Settings): Client {
  return settings.client ? suppliedClient(settings.client) : ownClient(settings);
}
