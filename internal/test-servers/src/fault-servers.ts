import { once } from "node:events";
import { createServer as createHttpServer, type RequestListener } from "node:http";
import { connect, createServer, type Server, type Socket } from "node:net";
import { freePort } from "./free-port.ts";

/** A small server inside this process. */
export interface Listener {
  /** `http://127.0.0.1:<port>`. */
  address: string;
  port: number;
  /** How many connections it has accepted. */
  connections(): number;
  /** How many of them are still open. */
  open(): number;
  /** Drops the open connections. New ones are still accepted. */
  cut(): void;
  stop(): Promise<void>;
}

/** A TCP proxy in front of a loopback port. */
export interface TcpProxy extends Listener {
  /** All that clients have sent, as Latin-1: match it to count HTTP requests. */
  sent(): string;
  /** `refuse` drops each new connection; `swallow` keeps all open and passes nothing on. */
  mode: "pass" | "refuse" | "swallow";
}

async function listen(server: Server): Promise<Listener> {
  const sockets = new Set<Socket>();
  let connections = 0;
  server.on("connection", (socket) => {
    connections++;
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy());
  });
  const port = await freePort();
  await once(server.listen(port, "127.0.0.1").unref(), "listening");

  function cut(): void {
    for (const socket of sockets) socket.destroy();
  }

  return {
    address: `http://127.0.0.1:${port}`,
    port,
    connections: () => connections,
    open: () => sockets.size,
    cut,
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        cut();
      }),
  };
}

/** An HTTP server that answers as told, for what a real server cannot be made to say. */
export function startHttp(answer: RequestListener): Promise<Listener> {
  return listen(createHttpServer(answer));
}

/** Accepts connections and never says a word. */
export function startSilent(): Promise<Listener> {
  return listen(createServer((socket) => socket.resume()));
}

/** Starts an HTTP answer with these headers and never finishes its body. */
export function startHalfAnswering(headers: Record<string, string> = {}): Promise<Listener> {
  return startHttp((_, response) => {
    const start = { "Content-Type": "application/json", "Content-Length": 1000, ...headers };
    response.writeHead(200, start).write("[{");
  });
}

/** Forwards to a loopback port, counting and failing on request. */
export async function startProxy(port: number): Promise<TcpProxy> {
  let sent = "";
  const server = createServer({ noDelay: true }, (client) => {
    if (proxy.mode === "refuse") return void client.destroy();
    const upstream = connect({ port, host: "127.0.0.1", noDelay: true });
    client.on("data", (chunk) => {
      sent += chunk.toString("latin1");
    });
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      from.on("data", (chunk) => proxy.mode === "swallow" || to.write(chunk));
      from.on("close", () => to.destroySoon()).on("error", () => to.destroy());
    }
  });
  const proxy: TcpProxy = { ...(await listen(server)), sent: () => sent, mode: "pass" };
  return proxy;
}
