import { isIP } from "node:net";
import { type ConnectionOptions, checkServerIdentity } from "node:tls";
import type { Etcd3 } from "etcd3";

type Connector = { connectionOptions?: ConnectionOptions };
type Credentials = { _createSecureConnector?(...args: unknown[]): Connector };
type Internals = { pool?: { hosts?: { channelCredentials?: Credentials }[] } };

/** The TLS options that hold a server to `name`. TLS forbids sending an IP address as the name. */
export function expecting(name: string): ConnectionOptions {
  return {
    servername: isIP(name) ? "" : name,
    checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
  };
}

/**
 * Stops gRPC from sending an IP address as the server's name, which Node warns of (DEP0123) and
 * later versions refuse. Neither library has an option for it. Should their internals change, this
 * does nothing, and the certificate is still checked against the address.
 */
export function mendServerName(client: Etcd3, name: string): void {
  const credentials = (client as unknown as Internals).pool?.hosts?.[0]?.channelCredentials;
  const create = credentials?._createSecureConnector?.bind(credentials);
  if (!isIP(name) || !credentials || !create) return;
  credentials._createSecureConnector = (...args) => {
    const connector = create(...args);
    Object.assign(connector.connectionOptions ?? {}, expecting(name));
    return connector;
  };
}
