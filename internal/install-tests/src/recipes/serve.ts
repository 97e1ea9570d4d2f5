import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import { freePort } from "@flatpack/test-servers";
import { onTestFinished } from "vitest";
import type { Command, Folder, Outcome } from "../folder.ts";

function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1");
    socket.on("error", () => resolve(false));
    socket.on("connect", () => {
      socket.destroy();
      resolve(true);
    });
  });
}

/** Runs a server on a free loopback port until the test ends, and gives its address. */
export async function serve(
  app: Folder,
  command: (port: number) => Command,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const port = await freePort();
  const server = app.start(command(port), env);
  onTestFinished(async () => {
    server.kill();
    await server.outcome;
  });
  while (!(await isListening(port))) {
    const ended: Outcome | undefined = await Promise.race([
      server.outcome,
      setTimeout(100, undefined),
    ]);
    if (ended) throw new Error(`The server ended:\n${ended.stdout}${ended.stderr}`);
  }
  return `http://127.0.0.1:${port}`;
}
