import type { Stats } from "node:fs";
import { fs } from "./builtins.ts";

const MIB = 1 << 20;

const REASONS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist: a part of its path is not a directory",
  EISDIR: "is a directory, not a file",
  EACCES: "cannot be read: permission denied",
  EPERM: "cannot be read: permission denied",
  ELOOP: "is a loop of symbolic links",
};

/** A file that the system would read, but that is no use as configuration. */
export class Refusal extends Error {}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whether a file operation failed because nothing is at the path. */
export function isAbsent(error: unknown): boolean {
  return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
}

/** Whether `readFile` refused a named pipe, which `readPipe` can read. */
export function isPipe(error: unknown): boolean {
  return codeOf(error) === "ESPIPE";
}

/** Why a file operation failed, worded to follow the path, which it does not repeat. */
export function reasonOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const code = codeOf(error) ?? "unknown error";
  return REASONS[code] ?? `cannot be read (${code})`;
}

function checkKind(stats: Stats): void {
  if (stats.isDirectory()) throw Object.assign(new Refusal(REASONS.EISDIR), { code: "EISDIR" });
  if (stats.isFile()) return;
  const kind = stats.isFIFO() ? "named pipe" : stats.isSocket() ? "socket" : "device";
  const refusal = new Refusal(`is a ${kind}, not a regular file`);
  throw stats.isFIFO() ? Object.assign(refusal, { code: "ESPIPE" }) : refusal;
}

export function checkSize(size: number, limitMiB: number): void {
  if (size > limitMiB * MIB) throw new Refusal(`is larger than the limit of ${limitMiB} MiB`);
}

/**
 * Reads a regular file of at most `limitMiB`. Pipes and devices are refused, since reading one may
 * never end. `reasonOf` words what it throws.
 */
export function readFile(path: string, limitMiB: number): Buffer {
  const stats = fs.statSync(path);
  checkKind(stats);
  checkSize(stats.size, limitMiB);

  // Non-blocking, in case a pipe has taken the file's place since the check.
  const file = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    // The size is only a hint: the file may be growing, and those in /proc claim to be empty.
    let bytes = Buffer.alloc(stats.size + 1);
    for (let length = 0; ; ) {
      const count = fs.readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      checkSize(length, limitMiB);
      if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2 + 4096);
    }
  } finally {
    fs.closeSync(file);
  }
}
