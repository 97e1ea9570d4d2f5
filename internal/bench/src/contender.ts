import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeScratch } from "./scratch.ts";

/** ES module or CommonJS. */
export type Format = "mjs" | "cjs";

/** A program as a user would write it. Plain Node runs it, so it gets the built packages. */
export interface Program {
  code: string;
  /** Its whole environment. */
  env?: Record<string, string>;
  /** Files in its working directory, by path. */
  files?: Record<string, string>;
  /** Flags for Node. */
  flags?: string[];
}

/** A program that exports `load()`, the work to be measured. */
export interface Contender extends Program {
  /** Throws unless this is the right result of `load()`, as it is after a trip through JSON. */
  check(result: unknown): void;
}

/** A program that is running in a process of its own. */
export interface Running {
  /** Calls a command of runner.mjs or an export of the program. One call at a time. */
  call<T>(name: string, ...args: unknown[]): Promise<T>;
  stop(): Promise<void>;
}

/** Starts the program under runner.mjs. */
export function start({ code, env = {}, files, flags = [] }: Program): Running {
  const cwd = writeScratch({ ...files, "app.mjs": code });
  const app = pathToFileURL(join(cwd, "app.mjs")).href;
  const child = fork(join(import.meta.dirname, "runner.mjs"), [app], { cwd, env, execArgv: flags });
  const ended = new AbortController();
  const exited = once(child, "exit").then(() => ended.abort());
  return {
    async call<T>(name: string, ...args: unknown[]): Promise<T> {
      const timer = setTimeout(() => child.kill("SIGKILL"), 60_000);
      child.send([name, ...args]);
      try {
        const [answer] = await once(child, "message", { signal: ended.signal });
        return answer.value;
      } catch {
        throw new Error(`${app} crashed, or hung for a minute, in ${name}()`);
      } finally {
        clearTimeout(timer);
      }
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
