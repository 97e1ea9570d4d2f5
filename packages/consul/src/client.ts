import { EventEmitter } from "node:events";
import type { Agent } from "node:http";
import { Failure, importClient } from "@flatpack/remote-source";
import { resolveAddress } from "./address.ts";
import { createAgent } from "./agent.ts";
import { tlsOf, tokenOf } from "./credentials.ts";
import { NOT_CONSUL, type Response } from "./errors.ts";
import type { ConsulGetterOptions } from "./options.ts";

/** One stored key. The value of an empty key or a folder is `null`. */
export interface Item {
  Key: string;
  Value: Buffer | null;
}

/** Consul's answer to a read. */
export interface Listing {
  items: Item[];
  /** Moves with every write to what was read, deletions included. */
  index: number;
  /** Consul says that ACLs hid some keys. Old versions never say so. */
  isFiltered: boolean;
}

/** How long a request may take, and what ends it sooner. */
export interface Bounds {
  signal: AbortSignal;
  /** In milliseconds. */
  timeout: number;
}

/** The options of the client's `kv.get` that are used here; its own types lack most of them. */
export interface Query {
  key: string;
  recurse?: boolean;
  consistent?: boolean;
  index?: number;
  wait?: `${number}s`;
}

type Client = NonNullable<ConsulGetterOptions["client"]>;
type ClientClass = new (options: object) => Client;

function toListing([response, found]: [Response, (Item | Item[])?]): Listing {
  const index = Number(response.headers["x-consul-index"] || Number.NaN);
  const items = Array.isArray(found) ? found : found ? [found] : [];
  // The client turns any 404, and any page that is not JSON, into "no keys".
  const isConsul =
    Number.isInteger(index) &&
    (response.statusCode === 404 || Array.isArray(response.body)) &&
    items.every((item) => typeof item.Key === "string");
  if (!isConsul) throw new Failure(`${NOT_CONSUL} (HTTP ${response.statusCode})`);
  const isFiltered = response.headers["x-consul-results-filtered-by-acls"] === "true";
  return { items, index, isFiltered };
}

/** Sends single requests. Variables and files are read for each, so credentials can rotate. */
export class Connection {
  readonly #options: ConsulGetterOptions;
  readonly #agents = new Map<boolean, Promise<Agent>>();

  constructor(options: ConsulGetterOptions) {
    this.#options = options;
  }

  /** The address for messages, unless it is the address that is at fault. */
  address(): string | undefined {
    type Internals = { _opts?: { socketPath?: string; baseUrl?: Partial<URL> } };
    const { client } = this.#options;
    if (client) {
      const { socketPath, baseUrl } = (client as Internals)._opts ?? {};
      return socketPath ?? [baseUrl?.hostname, baseUrl?.port].filter(Boolean).join(":");
    }
    try {
      return resolveAddress(this.#options, process.env).label;
    } catch {
      return undefined;
    }
  }

  async #createClient(): Promise<Client> {
    const { baseUrl, secure, socketPath } = resolveAddress(this.#options, process.env);
    const namespace = this.#options.namespace || process.env.CONSUL_NAMESPACE;
    if (!this.#agents.has(secure)) this.#agents.set(secure, createAgent(secure));
    const [{ default: Consul }, agent, tls] = await Promise.all([
      importClient<{ default: ClientClass }>("consul", () => import("consul")),
      this.#agents.get(secure),
      secure ? tlsOf(this.#options, process.env) : undefined,
    ]);
    // The client drops its own `ns` option.
    const headers = namespace ? { "x-consul-namespace": namespace } : {};
    return new Consul({ baseUrl, socketPath, agent, headers, ...tls });
  }

  async get(query: Query, { signal, timeout }: Bounds): Promise<Listing> {
    const { client: supplied, datacenter, consistency } = this.#options;
    const client = supplied ?? (await this.#createClient());
    const token = await tokenOf(this.#options, supplied ? {} : process.env);
    signal.throwIfAborted();

    // The client knows nothing of AbortSignal, and shows headers only through this emitter.
    const ctx = Object.assign(new EventEmitter(), { includeResponse: true });
    const cancel = (): boolean => ctx.emit("cancel");
    signal.addEventListener("abort", cancel);
    try {
      const answer = await client.kv.get({
        // An option that is present but undefined would erase a supplied client's default.
        ...(token && { token }),
        ...(datacenter && { dc: datacenter }),
        ...(consistency && {
          stale: consistency === "stale",
          consistent: consistency === "consistent",
        }),
        ...query,
        buffer: true,
        timeout,
        ctx,
      });
      return toListing(answer as Parameters<typeof toListing>[0]);
    } finally {
      signal.removeEventListener("abort", cancel);
    }
  }

  /** Closes the connections that were opened here, never those of a supplied client. */
  async close(): Promise<void> {
    const agents = [...this.#agents.values()];
    this.#agents.clear();
    for (const agent of agents) (await agent).destroy();
  }
}
