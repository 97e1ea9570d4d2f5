import { call } from "./call.ts";
import { type Certificates, createCertificates } from "./certificates.ts";
import { freePort } from "./free-port.ts";
import { locate } from "./locate.ts";
import { launch, type Server } from "./server.ts";
import { batchesOf, type Store } from "./store.ts";

/** Options of `startEtcd` and `startEtcdCluster`. */
export interface EtcdOptions {
  /** Serves clients over TLS; `"mutual"` demands a client certificate too. */
  tls?: boolean | "mutual";
  /** More flags, such as `--auth-token-ttl=1`. */
  flags?: string[];
  /** With `tls`, in place of new ones. */
  certificates?: Certificates;
}

/** One etcd member. `put`, `clear` and `request` send no password, so they need auth to be off. */
export interface EtcdServer extends Server, Store {
  /** `http://127.0.0.1:<port>` or `https://127.0.0.1:<port>`. */
  address: string;
  port: number;
  /** With `tls`. */
  certificates?: Certificates;
  /** Posts to the JSON gateway: `request("/v3/kv/compaction", { revision: 5 })`. */
  request<T = unknown>(path: string, body?: unknown): Promise<T>;
}

interface Member extends EtcdOptions {
  /** The peer ports of the whole cluster. */
  peers: number[];
  index: number;
}

const base64 = (text: string): string => Buffer.from(text).toString("base64");

/** The first key past all that start with `prefix`. UTF-8 has no byte 255, so nothing carries. */
function rangeEnd(prefix: string): string {
  const bytes = Buffer.from(prefix);
  bytes.writeUint8(bytes.readUint8(bytes.length - 1) + 1, bytes.length - 1);
  return bytes.toString("base64");
}

export async function startMember(member: Member): Promise<EtcdServer> {
  const { peers, index, certificates, tls, flags = [] } = member;
  const port = await freePort();
  const address = `http${certificates ? "s" : ""}://127.0.0.1:${port}`;
  const peerUrls = peers.map((peer) => `http://127.0.0.1:${peer}`);
  const tlsFlags = certificates
    ? [`--cert-file=${certificates.serverCert.path}`, `--key-file=${certificates.serverKey.path}`]
    : [];
  if (tls === "mutual") {
    tlsFlags.push("--client-cert-auth", `--trusted-ca-file=${certificates?.ca.path}`);
  }

  const request: EtcdServer["request"] = (path, body = {}) =>
    call({ port, certificates, method: "POST", path }, body);

  const running = await launch({
    command: await locate("etcd"),
    args: (_, data) => [
      `--name=m${index}`,
      `--data-dir=${data}`,
      `--listen-client-urls=${address}`,
      `--advertise-client-urls=${address}`,
      `--listen-peer-urls=${peerUrls[index]}`,
      `--initial-advertise-peer-urls=${peerUrls[index]}`,
      `--initial-cluster=${peerUrls.map((url, at) => `m${at}=${url}`)}`,
      ...tlsFlags,
      ...flags,
    ],
    probe: () => call({ port, certificates, path: "/health", signal: AbortSignal.timeout(3000) }),
  });

  return {
    ...running,
    address,
    port,
    certificates,
    request,
    async put(writes) {
      for (const batch of batchesOf(writes)) {
        const success = batch.map(([key, value]) =>
          value === null
            ? { requestDeleteRange: { key: base64(key) } }
            : { requestPut: { key: base64(key), value } },
        );
        await request("/v3/kv/txn", { success });
      }
    },
    async clear(prefix) {
      const range = prefix
        ? { key: base64(prefix), range_end: rangeEnd(prefix) }
        : { key: base64("\0"), range_end: base64("\0") };
      await request("/v3/kv/deleterange", range);
    },
  };
}

/** Starts a real one-node etcd. */
export async function startEtcd(options: EtcdOptions = {}): Promise<EtcdServer> {
  const certificates = options.tls
    ? (options.certificates ?? (await createCertificates()))
    : undefined;
  return startMember({ ...options, certificates, peers: [await freePort()], index: 0 });
}
