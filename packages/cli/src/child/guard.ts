import { spawn } from "node:child_process";

/** A small process beside this one, to do what this one cannot. */
export interface Guard {
  /** Kills this process, or group by its negative, if the command ends first. 0 is for none. */
  setTarget(target: number): void;
  /** Whether the signal came to the guard too, and so was sent to its whole process group. */
  alsoGot(signal: NodeJS.Signals): Promise<boolean>;
  /** Ends the guard and leaves its target alone. */
  dismiss(): Promise<void>;
}

// Its channel closes however its parent ends, even by SIGKILL. It answers after a whole turn of the
// event loop, since Node may see a message before a signal that came earlier.
const SCRIPT = `
let target = 0;
const got = new Set();
for (const signal of process.argv.slice(1)) process.on(signal, () => got.add(signal));
process.on("message", (message) => {
  if (typeof message === "number") target = message;
  else setImmediate(() => setImmediate(() => process.send(got.delete(message))));
});
process.on("disconnect", () => target && process.kill(target, "SIGKILL"));`;

/** Starts a guard that notes `signals`, in this process group unless it `isApart`. */
export async function startGuard(signals: NodeJS.Signals[], isApart: boolean): Promise<Guard> {
  const guard = spawn(process.execPath, ["-e", SCRIPT, ...signals], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    detached: isApart,
    env: {},
  });
  // The command is better run with no guard than not at all.
  guard.on("error", () => {});
  const closed = new Promise<false>((resolve) => guard.on("close", () => resolve(false)));
  const waiting: ((answer: boolean) => void)[] = [];
  guard.on("message", (answer) => waiting.shift()?.(answer === true));

  function alsoGot(signal: NodeJS.Signals): Promise<boolean> {
    guard.send(signal);
    return Promise.race([closed, new Promise<boolean>((resolve) => waiting.push(resolve))]);
  }

  // Until it has answered once, a signal would end it.
  await alsoGot("SIGINT");
  return {
    setTarget: (target) => void guard.send(target),
    alsoGot,
    async dismiss() {
      guard.kill("SIGKILL");
      await closed;
    },
  };
}
