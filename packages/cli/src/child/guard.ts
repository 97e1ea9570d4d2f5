import { spawn } from "node:child_process";

/** A small process that outlives this one, to do what this one cannot. */
export interface Guard {
  /** Whether the signal came to the guard too, and so was sent to its whole process group. */
  alsoGot(signal: NodeJS.Signals): Promise<boolean>;
  /** Ends the guard and leaves its target alone. */
  dismiss(): void;
}

// Its channel closes however its parent ends, even by SIGKILL.
const SCRIPT = `
const [target, ...signals] = JSON.parse(process.argv[1]);
const got = new Set();
for (const signal of signals) process.on(signal, () => got.add(signal));
process.on("message", (signal) => setImmediate(() => process.send(got.delete(signal))));
process.on("disconnect", () => process.kill(target, "SIGKILL"));`;

/**
 * Kills `target`, a process or the negative of a process group, if this process ends first. The
 * guard of a single process stays in this one's group, where it notes `signals`.
 */
export function guard(target: number, signals: readonly NodeJS.Signals[]): Guard {
  const helper = spawn(process.execPath, ["-e", SCRIPT, JSON.stringify([target, ...signals])], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    detached: target < 0,
    env: {},
  });
  const waiting: ((answer: boolean) => void)[] = [];
  helper.on("message", (answer) => waiting.shift()?.(answer === true));
  // The command is better run with no guard than not at all.
  helper.on("error", () => {});
  helper.on("close", (_, signal) => {
    // While it starts, the signal in question ends it.
    for (const resolve of waiting.splice(0)) resolve(!!signal);
  });
  return {
    alsoGot: async (signal) =>
      helper.connected
        ? new Promise((resolve) => {
            waiting.push(resolve);
            helper.send(signal);
          })
        : false,
    dismiss: () => void helper.kill("SIGKILL"),
  };
}
