/** Options of `consulGetter`. Each one wins over the `CONSUL_*` variable that it defaults to. */
export interface ConsulGetterOptions {
  /**
   * The folder to read: with `"app"`, `database.port` is `app/database/port`. Defaults to the whole
   * store.
   */
  prefix?: string | undefined;
  /**
   * The agent: `host:port`, an `http://` or `https://` URL, or `unix:///path`. Defaults to
   * `CONSUL_HTTP_ADDR`, then `127.0.0.1:8500`.
   */
  address?: string | undefined;
  /** The ACL token. Defaults to the file in `CONSUL_HTTP_TOKEN_FILE`, then `CONSUL_HTTP_TOKEN`. */
  token?: string | undefined;
  /** A file that holds the token, read for each request so that it can rotate. Wins over `token`. */
  tokenFile?: string | undefined;
  /** The datacenter to read. Defaults to the agent's own. */
  datacenter?: string | undefined;
  /** The Consul Enterprise namespace. Defaults to `CONSUL_NAMESPACE`. */
  namespace?: string | undefined;
  /** The Consul Enterprise admin partition. Defaults to `CONSUL_PARTITION`. */
  partition?: string | undefined;
  /** `"stale"` answers without a leader but may lag; `"consistent"` never lags. */
  consistency?: "default" | "stale" | "consistent" | undefined;
  /** Turns TLS on, as an `https://` address and `CONSUL_HTTP_SSL` do. */
  tls?:
    | {
        /** PEM text of the authority. Defaults to `CONSUL_CACERT`, `CONSUL_CAPATH`, then Node's own. */
        ca?: string | Uint8Array | undefined;
        /** PEM text of the client's certificate. Defaults to the file in `CONSUL_CLIENT_CERT`. */
        cert?: string | Uint8Array | undefined;
        /** PEM text of the private key of `cert`. Defaults to the file in `CONSUL_CLIENT_KEY`. */
        key?: string | Uint8Array | undefined;
        /** The name on the server's certificate. Defaults to `CONSUL_TLS_SERVER_NAME`, then the host. */
        servername?: string | undefined;
      }
    | undefined;
  /**
   * Your own client from the `consul` package, in place of `address`, `namespace`, `tls` and every
   * variable. It is never closed.
   */
  client?: { kv: { get(options: object): Promise<unknown> } } | undefined;
}

export const OPTIONS: readonly (keyof ConsulGetterOptions)[] = [
  "prefix",
  "address",
  "token",
  "tokenFile",
  "datacenter",
  "namespace",
  "partition",
  "consistency",
  "tls",
  "client",
];

function refuse(reason: string): never {
  throw new TypeError(`consulGetter: ${reason}`);
}

/** Refuses options that would be ignored or misread. */
export function checkOptions(options: ConsulGetterOptions): void {
  if (typeof options !== "object") refuse('pass options, such as { prefix: "app" }');
  const { address, namespace, consistency = "default", tls, client } = options;
  if (client && (address || namespace || tls)) {
    refuse("client has its own settings, so leave out address, namespace and tls");
  }
  if (!["default", "stale", "consistent"].includes(consistency)) {
    refuse('consistency must be "default", "stale" or "consistent"');
  }
  for (const name of ["ca", "cert", "key"] as const) {
    const pem = tls?.[name];
    if (pem !== undefined && !Buffer.from(pem).includes("-----BEGIN ")) {
      refuse(`tls.${name} must be PEM text; for a path, read the file`);
    }
  }
}

/**
 * The prefix as Consul wants it: no slash first or doubled, which it would redirect, and one last,
 * so that `app` never matches `app2/`.
 */
export function folderOf(prefix = ""): string {
  const segments = prefix.split("/").filter(Boolean);
  if (segments.includes(".") || segments.includes("..")) refuse('prefix cannot hold "." or ".."');
  return segments.map((segment) => `${segment}/`).join("");
}
