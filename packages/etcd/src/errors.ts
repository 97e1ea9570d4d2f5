import { Failure, type Fault } from "@flatpack/remote-source";

export const EXPIRED_TOKEN = "the login has expired";
export const AUTH_OFF = "auth is set, but the server has authentication off";
export const NO_USER = "the server needs a user name and password; set auth";
export const DENIED = "permission denied; the user must be allowed to read the whole prefix";
export const TOO_LARGE = "a reply is larger than the client accepts";
export const NOT_ETCD = "the server is not etcd, or one side uses TLS and the other does not";

/** etcd3 drops the code of most errors, so they are told apart by their text. */
const KNOWN: [RegExp, Fault, string?][] = [
  [/ERR_MODULE_NOT_FOUND/, "final"],
  [/the login has expired|invalid auth token/, "rejected", EXPIRED_TOKEN],
  [/authentication failed/, "final", "the user name or password is wrong"],
  [/authentication is not enabled/, "final", AUTH_OFF],
  [/user name is empty/, "final", NO_USER],
  [/permission denied/, "final", DENIED],
  [/not supported for learner/, "passing"],
  [/no leader/, "passing", "the cluster has no leader"],
  [/message larger than max/, "final", TOO_LARGE],
  [/ECONNREFUSED/, "refused", "connection refused (ECONNREFUSED)"],
  [/ENOTFOUND/, "refused", "the host name was not found (ENOTFOUND)"],
  [/^12 UNIMPLEMENTED|ERR_HTTP2_ERROR|WRONG_VERSION_NUMBER|PACKET_LENGTH/, "final", NOT_ETCD],
  [
    /ALERT_(BAD_CERT|CERT|UNKNOWN_CA)/,
    "final",
    "the server wants a client certificate that it trusts; check tls.cert",
  ],
  [/UNABLE_TO_GET_ISSUER/, "final", "unable to verify the server's certificate; check tls.ca"],
  [/certificate|ERR_(O?SSL|TLS)_|already closed/i, "final"],
  [/^(3|5|7|9|16) [A-Z_]+:/, "final"],
];

/** Makes any error a `Failure`. Only its text is kept, less the password, which a proxy may repeat. */
export function toFailure(error: unknown, address?: string, password?: string): Failure {
  if (error instanceof Failure) {
    return error.address ? error : new Failure(error.message, error.fault, address);
  }
  const { message = String(error), code } = Object(error) as Partial<NodeJS.ErrnoException>;
  const text =
    typeof code === "string" && !message.includes(code) ? `${message} (${code})` : message;
  const [, fault = "passing", wording] = KNOWN.find(([pattern]) => pattern.test(text)) ?? [];
  const clean = password ? text.replaceAll(password, "[redacted]") : text;
  return new Failure(wording ?? clean.trim().slice(0, 500), fault, address);
}
