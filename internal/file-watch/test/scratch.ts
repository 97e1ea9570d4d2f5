import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Writes a file and the folders above it. */
export function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** A folder that holds `files` and lasts for one test. Returns a function that gives its paths. */
export function scratch(
  files: Record<string, string | Uint8Array> = {},
): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), "flatpack-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) write(join(folder, name), content);
  return (name = "") => join(folder, name);
}

export function makeFifo(path: string): void {
  execFileSync("mkfifo", [path]);
}

/** Runs `step` as a user whom permissions bind, which root is not. */
export function unprivileged<T>(step: () => T): T {
  if (process.geteuid?.() !== 0) return step();
  process.seteuid?.(65534);
  try {
    return step();
  } finally {
    process.seteuid?.(0);
  }
}
