import { once } from "node:events";
import {
  createServer,
  type Http2SecureServer,
  type Http2Server,
  type Http2ServerResponse,
  type Http2Session,
} from "node:http2";
import type { AddressInfo } from "node:net";

/** A reply whose only field is an empty header. */
export const NO_KEYS: Buffer = Buffer.of(0x0a, 0);

/** A gRPC server that answers as told, for what a real etcd cannot be made to say. */
export async function startGrpc(
  answer: (response: Http2ServerResponse, method: string, token: unknown) => void,
  server: Http2Server | Http2SecureServer = createServer(),
): Promise<{ address: string; stop(): Promise<void> }> {
  const sessions = new Set<Http2Session>();
  server.on("request", (request, response) => {
    request.resume();
    response.setHeader("content-type", "application/grpc");
    answer(response, request.url.split("/").at(-1) ?? "", request.headers.token);
  });
  server.on("session", (session) => sessions.add(session));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      for (const session of sessions) session.destroy();
      await new Promise((closed) => server.close(closed));
    },
  };
}

/** Ends a call with a status, and with one short message if given. */
export function finish(
  response: Http2ServerResponse,
  code: number,
  details: string,
  message?: Buffer,
): void {
  response.addTrailers({ "grpc-status": code, "grpc-message": details });
  response.end(message ? Buffer.concat([Buffer.of(0, 0, 0, 0, message.length), message]) : "");
}
