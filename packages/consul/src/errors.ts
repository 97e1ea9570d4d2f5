import type { IncomingMessage, OutgoingMessage } from "node:http";
import { Failure, type Fault } from "@flatpack/remote-source";

export type Response = IncomingMessage & { body?: unknown; req?: OutgoingMessage };

interface ClientError extends NodeJS.ErrnoException {
  isResponse?: boolean;
  isCodec?: boolean;
  isTimeout?: boolean;
  response?: Response;
}

export const NOT_CONSUL = "the server is not Consul, or the address has a wrong path";

/** Depending on its version and on TLS, Consul drops a connection over the limit or answers 429. */
const CONNECTION_LIMIT =
  "by default Consul allows 200 connections from one address (http_max_conns_per_client)";

const LOST = /ECONNRESET|ECONNABORTED|EPIPE/;

const BY_CODE: [RegExp, Fault, string][] = [
  [/ECONNREFUSED/, "refused", "connection refused"],
  [/ENOENT/, "refused", "there is no such socket"],
  [/ENOTFOUND/, "refused", "the host name was not found"],
  [LOST, "passing", "the connection was lost"],
  [/ETIMEDOUT|UNREACH|EHOSTDOWN|ENETDOWN|EAI_AGAIN|EADDRNOTAVAIL/, "passing", "out of reach"],
  [/ALERT_(BAD_CERT|CERT|UNKNOWN_CA)/, "final", "the server wants a client certificate it trusts"],
  [/UNABLE_TO_GET_ISSUER/, "final", "unable to verify the server's certificate; check tls.ca"],
  [/WRONG_VERSION_NUMBER|wrong version number/, "final", "the server does not use TLS"],
  [/^HPE_/, "final", NOT_CONSUL],
];

/** What the server said, less the request's credentials, which a proxy may repeat. */
function wordsOf({ body, headers, req, statusMessage }: Response): string {
  const isPlain = typeof body === "string" && headers["content-type"]?.startsWith("text/plain");
  const basic = String(req?.getHeader("authorization") ?? "").replace(/^\w+ /, "");
  const password = /:(.+)/.exec(Buffer.from(basic, "base64").toString())?.[1];
  return [req?.getHeader("x-consul-token"), basic, password]
    .reduce<string>(
      (text, secret) => (secret ? text.replaceAll(String(secret), "[redacted]") : text),
      isPlain ? body : (statusMessage ?? ""),
    )
    .trim()
    .slice(0, 200);
}

function refusalOf(response: Response): Failure {
  const { statusCode = 0 } = response;
  const words = `HTTP ${statusCode} ${wordsOf(response)}`;
  // A token that was just made may not have reached this server yet.
  if (words.includes("ACL not found")) {
    return new Failure(`access denied (${words}); check the token`, "rejected");
  }
  if (statusCode === 403) {
    const policy = 'it needs policy = "read", or "list" with enable_key_list_policy';
    return new Failure(`access denied (${words}); check the token's key_prefix rule: ${policy}`);
  }
  if (statusCode === 429) return new Failure(`${words}; ${CONNECTION_LIMIT}`, "passing");
  // A mistyped datacenter is a 500 too, and is not worth the whole time-out.
  if (words.includes("No path to datacenter")) return new Failure(words, "rejected");
  return new Failure(words, statusCode >= 500 ? "passing" : "final");
}

/** Keeps only the status and text of an error: the client's own hold the request and its token. */
export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const details: Partial<ClientError> = Object(error);
  const { message = String(error), code = "", isResponse, isCodec, isTimeout, response } = details;
  if (isResponse && response) return refusalOf(response);
  if (isTimeout) return new Failure("no answer in time", "passing");
  // The message of a JSON error quotes the body.
  if (isCodec) return new Failure(NOT_CONSUL);
  const text = message.replace(/^consul: kv\.get: /, "").trim();
  const [, fault, wording = text] = BY_CODE.find(([pattern]) => pattern.test(code + text)) ?? [];
  const advice = LOST.test(code) ? `; ${CONNECTION_LIMIT}` : "";
  return new Failure(code ? `${wording} (${code})${advice}` : wording, fault);
}
