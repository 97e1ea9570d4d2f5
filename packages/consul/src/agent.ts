import type { Agent, ClientRequest } from "node:http";
import type { RequestOptions } from "node:https";
import { isIP } from "node:net";

/** Node calls this method of an agent for each request, but its types leave it out. */
type Hooked = Agent & { addRequest(request: ClientRequest, options: RequestOptions): void };

/**
 * A pool of connections. Idle ones let the process exit, and are few because Consul allows about
 * 200 for each machine. It also mends three faults of the client, which has no hook of its own.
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
    const mended = { ...options, host: options.host?.replace(/^\[(.+)\]$/, "$1") };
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
