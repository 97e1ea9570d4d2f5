import { EventEmitter } from "node:events";
import type { Agent } from "node:http";
import { Failure, importClient } from "@flatpack/remote-source";
import { resolveAddress } from "./address.ts";
import { basicAuthOf, tokenOf } from "./credentials.ts";
import { NOT_CONSUL, type Response } from "./errors.ts";
import type { ConsulGetterOptions } from "./options.ts";
import { tlsOf } from "./tls.ts";
import { createAgent, pathOf } from "./transport.ts";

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

type Consul = NonNullable<ConsulGetterOptions["client"]>;
type ConsulModule = { default: new (options: object) => Consul };

/** What a client of the `consul` package was made with. It has no accessors. */
interface Internals {
  _opts?: { socketPath?: string; baseUrl?: Partial<URL>; headers?: Record<string, string> };
  _defaults?: { dc?: string; partition?: string };
}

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
export class Client {
  readonly #options: ConsulGetterOptions;
  readonly #agents = new Map<boolean, Promise<Agent>>();

  constructor(options: ConsulGetterOptions) {
    this.#options = options;
  }

  /** The address for messages, unless it is the address that is at fault. */
  address(): string | undefined {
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

  /** Which part of the cluster is read. */
  scope(): Record<"datacenter" | "namespace" | "partition", string | undefined> {
    const { client, datacenter, namespace, partition } = this.#options;
    const { _opts, _defaults } = (client ?? {}) as Internals;
    return {
      datacenter: datacenter || _defaults?.dc,
      namespace: client
        ? _opts?.headers?.["x-consul-namespace"]
        : namespace || process.env.CONSUL_NAMESPACE,
      partition: partition || (client ? _defaults?.partition : process.env.CONSUL_PARTITION),
    };
  }

  async #create(namespace: string | undefined): Promise<Consul> {
    const { baseUrl, secure, socketPath } = resolveAddress(this.#options, process.env);
    const { default: Consul } = await importClient<ConsulModule>("consul", () => import("consul"));
    const tls = secure && (await tlsOf(this.#options, process.env));
    if (!this.#agents.has(secure)) this.#agents.set(secure, createAgent(secure));
    const agent = await this.#agents.get(secure);
    const authorization = basicAuthOf(baseUrl, process.env);
    const headers = {
      ...(authorization && { authorization }),
      // The client drops its own `ns` option.
      ...(namespace && { "x-consul-namespace": namespace }),
    };
    return new Consul({ baseUrl, socketPath, agent, headers, ...tls });
  }

  async get(query: Query, { signal, timeout }: Bounds): Promise<Listing> {
    const { client: supplied, consistency } = this.#options;
    const { datacenter, namespace, partition } = this.scope();
    const client = supplied ?? (await this.#create(namespace));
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
        ...(partition && { partition }),
        ...(consistency && {
          stale: consistency === "stale",
          consistent: consistency === "consistent",
        }),
        ...query,
        // A stand-in for the client is owed a plain string.
        key: "_opts" in client ? pathOf(query.key) : query.key,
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
