import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** Signals a process, or a process group by its negative. Says whether there was one. */
export function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal);
  } catch {
    return false;
  }
}

function isLiveMember(pid: string, group: number): boolean {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const [state, , ownGroup] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return Number(ownGroup) === group && state !== "Z";
  } catch {
    return false;
  }
}

function isRunning(target: number): boolean {
  if (!send(target, 0)) return false;
  // In a container with no init, nothing collects an orphan that has ended, and it still takes signals.
  if (target > 0 || !existsSync("/proc/self/stat")) return true;
  return readdirSync("/proc").some((pid) => /^\d/.test(pid) && isLiveMember(pid, -target));
}

async function hasEnded(target: number, within: number): Promise<boolean> {
  const deadline = performance.now() + within;
  while (isRunning(target)) {
    if (performance.now() >= deadline) return false;
    await sleep(25);
  }
  return true;
}

/** Ends a process or a group: with SIGTERM, and after `grace` milliseconds with SIGKILL. */
export async function terminate(target: number, grace: number): Promise<void> {
  send(target, "SIGTERM");
  if (await hasEnded(target, grace)) return;
  send(target, "SIGKILL");
  await hasEnded(target, 1000);
}
