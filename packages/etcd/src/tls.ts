import { isIP } from "node:net";
import { type ConnectionOptions, checkServerIdentity, createSecureContext } from "node:tls";
import type { Etcd3 } from "etcd3";
import type { Host, Tls } from "./options.ts";

type Connector = { connectionOptions?: ConnectionOptions };
type Credentials = { _createSecureConnector?(...args: unknown[]): Connector };
type Internals = { pool?: { hosts?: { channelCredentials?: Credentials }[] } };

/** The TLS options of a connection to `host`. */
export function tlsOf(
  host: Host,
  { servername: name = host.hostname, ...pems }: Tls,
): ConnectionOptions {
  return {
    // TLS forbids sending an IP address as the server's name, so it is only checked.
    servername: isIP(name) ? "" : name,
    checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
    // An intermediate authority may be the root of trust, as in etcd's own tools.
    ...(pems.ca && {
      secureContext: createSecureContext({ ...pems, allowPartialTrustChain: true }),
    }),
  };
}

/**
 * Has gRPC connect with `tlsOf`, for which neither library has an option. Should their internals
 * change, this does nothing, and the certificate is still checked by gRPC's own rules.
 */
export function secure(client: Etcd3, host: Host, tls: Tls): void {
  const credentials = (client as unknown as Internals).pool?.hosts?.[0]?.channelCredentials;
  const create = credentials?._createSecureConnector?.bind(credentials);
  if (!credentials || !create) return;
  credentials._createSecureConnector = (...args) => {
    const connector = create(...args);
    Object.assign(connector.connectionOptions ?? {}, tlsOf(host, tls));
    return connector;
  };
}
