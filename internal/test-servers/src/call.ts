import { once } from "node:events";
import { request as http, type IncomingMessage } from "node:http";
import { request as https, type RequestOptions } from "node:https";
import { text } from "node:stream/consumers";
import type { Certificates } from "./certificates.ts";

/** One request to a loopback server. The answer is parsed as JSON; any status but 200 throws. */
export async function call<T = unknown>(
  { certificates, ...options }: RequestOptions & { certificates?: Certificates },
  body?: unknown,
): Promise<T> {
  const request = (certificates ? https : http)({
    host: "127.0.0.1",
    agent: false,
    signal: AbortSignal.timeout(30_000),
    allowPartialTrustChain: true,
    ca: certificates?.ca.pem,
    cert: certificates?.clientCert.pem,
    key: certificates?.clientKey.pem,
    ...options,
  });
  request.end(typeof body === "string" ? body : JSON.stringify(body));
  const [response] = (await once(request, "response")) as [IncomingMessage];
  request.on("error", (error) => response.destroy(error));
  const answer = await text(response);
  if (response.statusCode !== 200) {
    throw new Error(`${options.path} answered ${response.statusCode}: ${answer}`);
  }
  return answer ? JSON.parse(answer) : (undefined as T);
}
