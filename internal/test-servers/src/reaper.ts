import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Runs a shell command once this process has ended, unless the returned function is called first.
 * An exit hook would miss SIGKILL; a pipe closes however its writer dies.
 */
function afterExit(command: string, argument: string): () => void {
  const shell = spawn("/bin/sh", ["-c", `read _; ${command}`, "reaper", argument], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  shell.unref();
  (shell.stdin as Socket).unref();
  return () => void shell.kill("SIGKILL");
}

/** Kills a detached child, with its own children, if this process ends before it does. */
export function reap(child: ChildProcess): void {
  if (child.pid) child.once("exit", afterExit('kill -9 "-$1"', String(child.pid)));
}

/** A new folder that is removed on request, or else when this process ends. */
export function scratchFolder(): { path: string; remove(): Promise<void> } {
  const path = mkdtempSync(join(tmpdir(), "flatpack-"));
  // The pause lets the server that writes here die first.
  const dismiss = afterExit('sleep 1; rm -rf "$1"', path);
  return { path, remove: () => rm(path, { recursive: true, force: true }).then(dismiss) };
}
