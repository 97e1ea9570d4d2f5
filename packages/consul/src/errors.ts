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

const BY_CODE: [RegExp, Fault, string][] = [
  [/ECONNREFUSED/, "refused", "connection refused"],
  [/ENOENT/, "refused", "there is no such socket"],
  [/ENOTFOUND/, "refused", "the host name was not found"],
  [/ECONNRESET|ECONNABORTED|EPIPE/, "passing", "the connection was lost"],
  [/ETIMEDOUT|UNREACH|EHOSTDOWN|ENETDOWN|EAI_AGAIN|EADDRNOTAVAIL/, "passing", "out of reach"],
  [/ALERT_(BAD_CERT|CERT|UNKNOWN_CA)/, "final", "the server wants a client certificate it trusts"],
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
  if (statusCode === 403) {
    return new Failure(`access denied (${words}); check the token and its key_prefix rule`);
  }
  // A mistyped datacenter is a 500 too, and is not worth the whole time-out.
  if (words.includes("No path to datacenter")) return new Failure(words, "rejected");
  return new Failure(words, statusCode >= 500 || statusCode === 429 ? "passing" : "final");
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
  return new Failure(code ? `${wording} (${code})` : wording, fault);
}
