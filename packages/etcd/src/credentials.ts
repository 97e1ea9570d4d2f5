import type { Etcd3 } from "etcd3";
import { AUTH_OFF, DENIED, NO_USER, toFailure } from "./errors.ts";
import type { Host, Settings } from "./options.ts";
import { intercept } from "./transport.ts";

/**
 * Gives a token, or none if the server has authentication off. etcd3's own login would ignore the
 * client's gRPC options, and never closes its connection.
 */
export async function logIn(
  client: Etcd3,
  { address }: Host,
  { username: name, password }: NonNullable<Settings["auth"]>,
  signal: AbortSignal,
): Promise<string | undefined> {
  try {
    const options = { interceptors: [intercept(signal)] };
    return (await client.auth.authenticate({ name, password }, options)).token;
  } catch (error) {
    const failure = toFailure(error, address, password);
    if (failure.message !== AUTH_OFF) throw failure;
    return undefined;
  }
}

/**
 * Whether a call without a token failed because authentication has been turned on. Under mutual
 * TLS, etcd then takes the certificate's name for the user and denies that.
 */
export function isAuthNowOn(error: unknown): boolean {
  return [NO_USER, DENIED].includes(toFailure(error).message);
}
