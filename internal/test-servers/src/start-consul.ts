import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { call } from "./call.ts";
import { type Certificates, createCertificates } from "./certificates.ts";
import { freePort } from "./free-port.ts";
import { locate } from "./locate.ts";
import { launch, type Server } from "./server.ts";
import { batchesOf, type Store } from "./store.ts";

/** Options of `startConsul`. */
export interface ConsulOptions {
  /** Turns ACLs on, denying by default. */
  acl?: boolean;
  /** Serves HTTPS only; `"mutual"` demands a client certificate too. */
  tls?: boolean | "mutual";
  /** Serves plain HTTP on a unix socket instead of a port. */
  socket?: boolean;
  /** With `tls`, in place of new ones. */
  certificates?: Certificates;
  /** More of the agent's configuration, such as `{ limits: { http_max_conns_per_client: 5 } }`. */
  config?: object;
}

/** A one-node Consul cluster in the datacenter `dc1`. */
export interface ConsulServer extends Server, Store {
  /** `http://127.0.0.1:<port>`, `https://127.0.0.1:<port>` or `unix://<path>`. */
  address: string;
  port: number;
  /** The management token, with `acl`. */
  token?: string;
  /** With `tls`. */
  certificates?: Certificates;
  /** Calls the HTTP API with the management token: `request("GET", "/v1/status/leader")`. */
  request<T = unknown>(method: string, path: string, body?: unknown): Promise<T>;
  /** Creates a token with these rules: `key_prefix "app/" { policy = "read" }`. */
  createToken(rules: string): Promise<string>;
}

/** From 1.14 a server also listens on port 8503, and older ones refuse the setting that stops it. */
async function hasGrpcTls(binary: string): Promise<boolean> {
  const { stdout } = await promisify(execFile)(binary, ["version"]);
  const [, major, minor] = /v(\d+)\.(\d+)/.exec(stdout) ?? [];
  return Number(major) > 1 || Number(minor) >= 14;
}

/** Starts a real Consul server. It is not in `-dev` mode, so its data survives a restart. */
export async function startConsul(options: ConsulOptions = {}): Promise<ConsulServer> {
  const [port, server, serf_lan] = await Promise.all([freePort(), freePort(), freePort()]);
  const command = await locate("consul");
  const newer = (await hasGrpcTls(command.file)) && { ports: { grpc_tls: -1 } };
  const certificates = options.tls
    ? (options.certificates ?? (await createCertificates()))
    : undefined;
  const token = options.acl ? randomUUID() : undefined;
  const headers = token ? { "X-Consul-Token": token } : {};
  let socketPath: string | undefined;

  const request: ConsulServer["request"] = (method, path, body) =>
    call({ port, socketPath, certificates, headers, method, path }, body);

  function args(folder: string, data: string): string[] {
    socketPath = options.socket ? join(folder, "consul.sock") : undefined;
    const base = {
      server: true,
      bootstrap: true,
      node_name: "test",
      data_dir: data,
      bind_addr: "127.0.0.1",
      client_addr: "127.0.0.1",
      disable_update_check: true,
      connect: { enabled: false },
      performance: { raft_multiplier: 1 },
      ports: { [certificates ? "https" : "http"]: port, server, serf_lan },
    };
    const off = { ports: { http: -1, serf_wan: -1, dns: -1, grpc: -1 } };
    const acl = token && {
      primary_datacenter: "dc1",
      acl: { enabled: true, default_policy: "deny", tokens: { master: token, agent: token } },
    };
    const tls = certificates && {
      ca_file: certificates.ca.path,
      cert_file: certificates.serverCert.path,
      key_file: certificates.serverKey.path,
      verify_incoming_https: options.tls === "mutual",
    };
    const socket = socketPath && { addresses: { http: `unix://${socketPath}` } };
    // One file each, because Consul merges them deeply.
    const files = [off, newer, base, acl, tls, socket, options.config].flatMap((config, index) => {
      if (!config) return [];
      const file = join(folder, `${index}.json`);
      writeFileSync(file, JSON.stringify(config));
      return [`-config-file=${file}`];
    });
    return ["agent", ...files];
  }

  const running = await launch({
    command,
    args,
    async probe() {
      // Asked first because it answers at once, while a request that needs a leader waits.
      if (!(await request("GET", "/v1/status/leader"))) throw new Error("No leader yet");
      await request("DELETE", "/v1/kv/.probe");
      if (token) await request("GET", "/v1/acl/token/self");
    },
  });

  return {
    ...running,
    address: socketPath
      ? `unix://${socketPath}`
      : `http${certificates ? "s" : ""}://127.0.0.1:${port}`,
    port,
    token,
    certificates,
    request,
    async put(writes) {
      for (const batch of batchesOf(writes)) {
        const operations = batch.map(([Key, Value]) => ({
          KV: Value === null ? { Verb: "delete", Key } : { Verb: "set", Key, Value },
        }));
        await request("PUT", "/v1/txn", operations);
      }
    },
    async clear(prefix) {
      await request("PUT", "/v1/txn", [{ KV: { Verb: "delete-tree", Key: prefix } }]);
    },
    async createToken(Rules) {
      const Name = randomUUID();
      await request("PUT", "/v1/acl/policy", { Name, Rules });
      const body = { Policies: [{ Name }] };
      return (await request<{ SecretID: string }>("PUT", "/v1/acl/token", body)).SecretID;
    },
  };
}
