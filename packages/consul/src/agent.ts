import type { Agent, ClientRequest, RequestOptions } from "node:http";

/** Node calls this method of an agent for each request, but its types leave it out. */
type Hooked = Agent & { addRequest(request: ClientRequest, options: RequestOptions): void };

/**
 * A pool of connections. Idle ones let the process exit, and are few because Consul allows about
 * 200 for each machine. It also mends two faults of the client, which has no hook of its own.
 */
export async function createAgent(secure: boolean): Promise<Agent> {
  const { Agent } = await (secure ? import("node:https") : import("node:http"));
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 4, timeout: 30_000 }) as Hooked;
  const addRequest = agent.addRequest?.bind(agent);
  agent.addRequest = (request, options) => {
    // The client listens only to the request, so it would wait on a body that was cut short.
    request.once("response", (response) => {
      response.once("error", (error) => request.emit("error", error));
    });
    // It also leaves the brackets on an IPv6 address, which is then looked up as a name.
    addRequest(request, { ...options, host: options.host?.replace(/^\[(.+)\]$/, "$1") });
  };
  return agent;
}
