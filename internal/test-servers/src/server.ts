import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import type { Command } from "./locate.ts";
import { reap, scratchFolder } from "./reaper.ts";
import { waitUntilStopped } from "./stopped.ts";
import { until } from "./until.ts";

/** A running server, and the ways to make it fail. */
export interface Server {
  /** The id of the current process. */
  pid(): number | undefined;
  /** Ends the process with SIGKILL and keeps its data. */
  kill(): Promise<void>;
  /** Suspends the process: connections stay open and nothing is answered. */
  freeze(): void;
  /** Resumes a frozen process. */
  thaw(): void;
  /** Kills it if it runs, and starts it on the same ports; with `wipe`, on an empty store. */
  restart(options?: { wipe?: boolean }): Promise<void>;
  /** Ends it for good and removes its files. */
  stop(): Promise<void>;
}

interface Launch {
  command: Command;
  /** The arguments, given a scratch folder and the path in it that a wipe removes. */
  args(folder: string, data: string): string[];
  /** Resolves once the server takes requests. */
  probe(): Promise<unknown>;
}

/** The user's own Consul and etcd settings must not reach a test's server. */
function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(CONSUL|ETCD|MOTO)_/.test(name)),
  );
}

/** Starts a server that neither keeps this process alive nor outlives it. */
export async function launch({ command, args, probe }: Launch): Promise<Server> {
  const folder = scratchFolder();
  const data = join(folder.path, "data");
  const log = join(folder.path, "log");
  let child: ChildProcess | undefined;

  async function start(): Promise<void> {
    const output = openSync(log, "w");
    const started = spawn(command.file, [...(command.args ?? []), ...args(folder.path, data)], {
      detached: true,
      stdio: ["ignore", output, output],
      env: { ...cleanEnvironment(), ...command.env },
    });
    closeSync(output);
    await once(started, "spawn");
    child = started;
    reap(started);
    started.unref();
    started.once("exit", () => {
      child = undefined;
    });
    try {
      await until("an answer", () => !child || probe().then(() => true), 90_000);
      if (!child) throw new Error("It exited");
    } catch (cause) {
      const tail = readFileSync(log, "utf8").slice(-3000);
      throw new Error(`${command.file} did not start:\n${tail}`, { cause });
    }
  }

  function signal(name: NodeJS.Signals): void {
    if (child?.pid) process.kill(-child.pid, name);
  }

  async function kill(): Promise<void> {
    if (!child) return;
    child.ref();
    signal("SIGKILL");
    await once(child, "exit");
  }

  const server: Server = {
    pid: () => child?.pid,
    kill,
    freeze() {
      signal("SIGSTOP");
      if (child?.pid) waitUntilStopped(child.pid);
    },
    thaw: () => signal("SIGCONT"),
    async restart({ wipe } = {}) {
      await kill();
      if (wipe) await rm(data, { recursive: true, force: true });
      await start();
    },
    stop: () => kill().then(folder.remove),
  };
  try {
    await start();
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server;
}
