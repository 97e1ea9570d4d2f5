import type { Namespace } from "etcd3";

/** Options of `etcdGetter`. */
export interface EtcdGetterOptions {
  /**
   * The folder to read: with `"app"`, `database.port` is `app/database/port`. A leading slash is
   * kept as typed. Defaults to the whole store.
   */
  prefix?: string | undefined;
  /**
   * The members of the cluster, each `host:port` or a URL; a string may hold several, with commas.
   * Defaults to `127.0.0.1:2379`.
   */
  hosts?: string | readonly string[] | undefined;
  /** The etcd user to log in as. */
  auth?: { username: string; password: string } | undefined;
  /** `"serializable"` answers without a leader but may lag. Defaults to `"linearizable"`. */
  consistency?: "linearizable" | "serializable" | undefined;
  /** Turns TLS on, as `https://` hosts do. */
  tls?:
    | {
        /** PEM text of the server's authority. Defaults to those that Node trusts. */
        ca?: string | Uint8Array | undefined;
        /** PEM text of the client's certificate, for mutual TLS. */
        cert?: string | Uint8Array | undefined;
        /** PEM text of the private key of `cert`. */
        key?: string | Uint8Array | undefined;
        /** The name on every member's certificate. Defaults to each member's host. */
        servername?: string | undefined;
      }
    | undefined;
  /** Your own `etcd3` client or namespace, in place of `hosts`, `auth` and `tls`. It is never closed. */
  client?: Namespace | undefined;
}

export const OPTIONS: readonly (keyof EtcdGetterOptions)[] = [
  "prefix",
  "hosts",
  "auth",
  "consistency",
  "tls",
  "client",
];

/** One member of the cluster. */
export interface Host {
  /** `host:port`, with an IPv6 address in brackets. */
  address: string;
  hostname: string;
  port: number;
}

export interface Tls {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
  servername?: string;
}

/** The options, checked and with their defaults. */
export interface Settings {
  /** Empty, or ends with a slash so that `app` never matches `app2/`. */
  prefix: string;
  hosts: Host[];
  auth?: EtcdGetterOptions["auth"];
  tls?: Tls;
  client?: Namespace;
}

const HOST = /^(?:(https?):\/\/)?(\[[\da-f:.]+\]|[\w.-]+)(?::(\d+))?\/?$/i;

function refuse(reason: string): never {
  throw new TypeError(`etcdGetter: ${reason}`);
}

function parseHost(text: string): Host & { scheme?: string } {
  const [, scheme, name, digits = "2379"] = HOST.exec(text) ?? [];
  const port = Number(digits);
  if (!name || port < 1 || port > 65_535) {
    refuse(
      `${JSON.stringify(text.split("?")[0])} is not a host; write host:port or https://host:port`,
    );
  }
  const hostname = name.replace(/^\[|\]$/g, "");
  return { address: `${name}:${port}`, hostname, port, scheme: scheme?.toLowerCase() };
}

function pemOf(
  tls: NonNullable<EtcdGetterOptions["tls"]>,
  name: "ca" | "cert" | "key",
): Buffer | undefined {
  const given = tls[name];
  if (given === undefined) return undefined;
  const pem = Buffer.from(given);
  if (!pem.includes("-----BEGIN "))
    refuse(`tls.${name} must be PEM text; for a path, read the file`);
  return pem;
}

function resolveTls(tls: EtcdGetterOptions["tls"], schemes: unknown[]): Tls | undefined {
  if (!tls && !schemes.includes("https")) return undefined;
  if (schemes.includes("http")) refuse("an http:// host cannot go with tls or with https:// hosts");
  if (!tls) return {};
  if (!tls.cert !== !tls.key) refuse("tls.cert and tls.key must be given together");
  return {
    ca: pemOf(tls, "ca"),
    cert: pemOf(tls, "cert"),
    key: pemOf(tls, "key"),
    servername: tls.servername || undefined,
  };
}

/** Checks the options and fills in the defaults, with no I/O. */
export function resolveOptions(options: EtcdGetterOptions): Settings {
  if (typeof options !== "object") refuse('pass options, such as { prefix: "app" }');
  const { prefix = "", hosts = "127.0.0.1:2379", auth, tls, client } = options;
  if (client && (options.hosts ?? auth ?? tls)) {
    refuse("client has its own settings, so leave out hosts, auth and tls");
  }
  if (auth && !(auth.username && auth.password && typeof auth.password === "string")) {
    refuse("auth needs a username and a password, both as text");
  }
  if (![undefined, "linearizable", "serializable"].includes(options.consistency)) {
    refuse('consistency must be "linearizable" or "serializable"');
  }
  const list = [hosts].flat().join();
  // Such a host is not quoted back, since it may hold a password.
  if (list.includes("@")) refuse("a host cannot hold a user or password; pass them as auth");
  const parsed = list
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseHost);
  if (!parsed.length) refuse("hosts is empty");
  return {
    prefix: !prefix || prefix.endsWith("/") ? prefix : `${prefix}/`,
    hosts: parsed.map(({ address, hostname, port }) => ({ address, hostname, port })),
    auth,
    tls: resolveTls(
      tls,
      parsed.map(({ scheme }) => scheme),
    ),
    client,
  };
}
