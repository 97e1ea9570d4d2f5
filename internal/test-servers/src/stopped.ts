import { readdirSync, readFileSync } from "node:fs";

function isRunning(pid: number): boolean {
  const threads = `/proc/${pid}/task`;
  try {
    return readdirSync(threads).some(
      (thread) => !/\) [TtZX] /.test(readFileSync(`${threads}/${thread}/stat`, "utf8")),
    );
  } catch {
    // The process has gone, or the system has no /proc.
    return false;
  }
}

/**
 * Blocks until SIGSTOP has reached every thread of a process. On a busy machine one of them can
 * still answer a request after the signal was sent.
 */
export function waitUntilStopped(pid: number): void {
  const deadline = Date.now() + 10_000;
  const pause = new Int32Array(new SharedArrayBuffer(4));
  while (isRunning(pid) && Date.now() < deadline) Atomics.wait(pause, 0, 0, 2);
}
