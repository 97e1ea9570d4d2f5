import { setMaxListeners } from "node:events";
import { connect as connectHttp2 } from "node:http2";
import { connect as connectTcp } from "node:net";
import { connect as connectTls } from "node:tls";
import { Failure, type Fault, sleep, within } from "@flatpack/remote-source";
import { toFailure } from "./errors.ts";
import type { Host, Tls } from "./options.ts";
import { tlsOf } from "./tls.ts";

/** How long a host has to itself before the next one is tried as well, in milliseconds. */
const HEAD_START = 200;

/** Resolves once the host has greeted us in HTTP/2. Whatever happens, the socket is destroyed. */
async function greet(host: Host, tls: Tls | undefined, signal: AbortSignal): Promise<void> {
  const target = { host: host.hostname, port: host.port };
  const socket = tls
    ? connectTls({ ...target, ...tls, ...tlsOf(host, tls), ALPNProtocols: ["h2"] })
    : connectTcp(target);
  try {
    await new Promise((resolve, reject) => {
      const closed = (): void =>
        reject(
          new Error(`the server closed the connection${tls ? "" : "; if it uses TLS, set tls"}`),
        );
      signal.addEventListener("abort", reject);
      socket.on("error", reject);
      connectHttp2(`http://${host.address}`, { createConnection: () => socket })
        .on("remoteSettings", resolve)
        .on("error", reject)
        .on("close", closed);
    });
  } finally {
    socket.destroy();
  }
}

/** One failure for all hosts. It is worth retrying if that of any host is. */
function combine(failures: Failure[]): Failure {
  const faults: Fault[] = ["passing", "refused"];
  const fault = faults.find((kind) => failures.some((failure) => failure.fault === kind));
  const causes = failures.map(({ address, message }, at) =>
    at ? `${address}: ${message}` : message,
  );
  const combined = new Failure(causes.join("; "), fault ?? "final", failures[0]?.address);
  combined.isOutage = failures.every(({ isOutage }) => isOutage);
  return combined;
}

/**
 * The first host that answers. gRPC cannot take back a connection that is stuck in its TCP or TLS
 * handshake, and that would keep the process alive, so it is only given a host that has answered.
 */
export async function findHost(
  hosts: Host[],
  tls: Tls | undefined,
  limit: number,
  parent: AbortSignal,
): Promise<Host> {
  parent.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (): void => controller.abort();
  setMaxListeners(0, signal);
  parent.addEventListener("abort", abort);
  try {
    return await Promise.any(
      hosts.map(async (host, at) => {
        if (at) await sleep(at * HEAD_START, signal);
        // The limit lets a report give each host's cause. A lone host may take its time.
        const greeting =
          hosts.length > 1
            ? within(limit, signal, (attempt) => greet(host, tls, attempt))
            : greet(host, tls, signal);
        await greeting.catch((error) => {
          throw toFailure(error, host.address);
        });
        return host;
      }),
    );
  } catch (error) {
    throw combine((error as AggregateError).errors);
  } finally {
    parent.removeEventListener("abort", abort);
    abort();
  }
}
