import type { Agent, ClientRequest } from "node:http";
import type { RequestOptions } from "node:https";
import { isIP } from "node:net";

/** Node calls this method of an agent for each request, but its types leave it out. */
type Hooked = Agent & { addRequest(request: ClientRequest, options: RequestOptions): void };

/**
 * A pool of connections. Idle ones let the process exit, and are few because Consul allows about
 * 200 for each machine. It also mends what the client gets wrong, since that has no hook of its own.
 */
export async function createAgent(secure: boolean): Promise<Agent> {
  const { Agent } = await (secure ? import("node:https") : import("node:http"));
  const tls = secure ? await import("node:tls") : undefined;
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 4, timeout: 30_000 }) as Hooked;
  const addRequest = agent.addRequest?.bind(agent);
  agent.addRequest = (request, options) => {
    // The client listens only to the request, so it would wait on a body that was cut short.
    request.once("response", (response) => {
      response.once("error", (error) => request.emit("error", error));
    });
    // It also leaves the brackets on an IPv6 address, which is then looked up as a name.
    const host = options.host?.replace(/^\[(.+)\]$/, "$1");
    // An intermediate authority may be the root of trust, as in Consul's own tools.
    const mended = { ...options, host, allowPartialTrustChain: Boolean(options.ca) };
    // TLS forbids sending an IP address as the server's name, so it is only checked.
    const { servername = "" } = options;
    if (tls && isIP(servername)) {
      mended.servername = "";
      mended.checkServerIdentity = (_, cert) => tls.checkServerIdentity(servername, cert);
    }
    addRequest(request, mended);
  };
  return agent;
}

/**
 * A key as a URL's path, marked so that the client leaves it as it is. The client would escape the
 * slashes too, and Apache, as a proxy, answers `%2F` with 404.
 */
export function pathOf(key: string): { encode: false; toString(): string } {
  return { encode: false, toString: () => key.split("/").map(encodeURIComponent).join("/") };
}
