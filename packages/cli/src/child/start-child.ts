import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import type { Outcome } from "../outcome.ts";
import { failure } from "../text/failure.ts";
import type { Guard } from "./guard.ts";
import { send, terminate } from "./processes.ts";

/** What a terminal sends to every process of a job. */
const FROM_TERMINAL: NodeJS.Signals[] = ["SIGINT", "SIGQUIT", "SIGWINCH", "SIGCONT"];

/** The signals that are passed on to the child. */
export const RELAYED: NodeJS.Signals[] = [
  ...FROM_TERMINAL,
  "SIGTERM",
  "SIGHUP",
  "SIGUSR1",
  "SIGUSR2",
  "SIGALRM",
];

/** How the child is run. */
export interface ChildOptions {
  command: string[];
  /** The milliseconds between SIGTERM and SIGKILL. */
  grace: number;
  /** In a group of its own, it can be ended with all that it starts, but it has no `/dev/tty`. */
  hasOwnGroup: boolean;
}

/** A running command. */
export interface Child {
  /** How it ended, once nothing of it is left. */
  ended: Promise<Outcome>;
  /** Passes on a signal that this process got. */
  relay(signal: NodeJS.Signals): void;
  stop(): void;
}

/** The codes are those of a shell. The system's own message may quote the environment. */
function notStarted(file: string, errors: Promise<unknown[]>): Child {
  const ended = errors.then(([error]) => {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return { code: 127, stderr: failure(`cannot find the command ${file}`) };
    const reason = code === "EACCES" ? "it is not an executable file" : code;
    return { code: 126, stderr: failure(`cannot run ${file}: ${reason}`) };
  });
  return { ended, relay() {}, stop() {} };
}

/** Starts the command, with no shell, on the standard streams of this process. */
export function startChild(env: NodeJS.ProcessEnv, options: ChildOptions, guard: Guard): Child {
  const { command, grace, hasOwnGroup } = options;
  const [file = "", ...args] = command;
  let child: ChildProcess;
  try {
    child = spawn(file, args, { env, stdio: "inherit", detached: hasOwnGroup });
  } catch (error) {
    return notStarted(file, Promise.resolve([error]));
  }
  const { pid } = child;
  if (pid === undefined) return notStarted(file, once(child, "error"));
  const target = hasOwnGroup ? -pid : pid;
  guard.setTarget(target);
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopping ??= terminate(target, grace));

  async function end(): Promise<Outcome> {
    const [code, signal] = (await once(child, "exit")) as [number, NodeJS.Signals | null];
    if (hasOwnGroup) await stop();
    guard.setTarget(0);
    return signal ? { code: 128 + constants.signals[signal], signal } : { code };
  }

  async function relay(signal: NodeJS.Signals): Promise<void> {
    if (!hasOwnGroup) {
      // Ctrl-C has reached the child already, and many programs take a second as "quit at once".
      if (!(await guard.alsoGot(signal))) child.kill(signal);
    } else if (signal === "SIGSTOP" || FROM_TERMINAL.includes(signal)) send(target, signal);
    else child.kill(signal);
  }

  return { ended: end(), relay, stop };
}
