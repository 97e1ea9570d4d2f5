import type { Awaitable } from "@flatpack/core";
import { DEFAULT_TIMEOUT } from "@flatpack/traverse";
import { fs } from "./builtins.ts";
import { checkSize, Refusal } from "./read-file.ts";

const POLL_MS = 5;
/** How long before the deadline to give up, so that the load reports this cause and not its own. */
const MARGIN_MS = 20;

/** How long a read may wait. Without a signal it blocks, as a synchronous load must. */
export interface Patience {
  signal?: AbortSignal | undefined;
  deadline?: number | undefined;
}

/** One pass through a pipe, from opening it until its writer closes it. */
interface Pass {
  id: string;
  file: number;
  bytes: Buffer;
  length: number;
  readers: number;
  outcome?: { bytes: Buffer } | { error: unknown };
}

// Each byte goes to one reader only, so loads that overlap share a pass.
const passes = new Map<string, Pass>();

function join(path: string): Pass {
  const { dev, ino } = fs.statSync(path);
  const id = `${dev} ${ino} ${path}`;
  // A blocking open would wait for a writer for ever, and nothing could cancel it.
  const flags = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;
  const pass = passes.get(id) ?? {
    id,
    file: fs.openSync(path, flags),
    bytes: Buffer.alloc(1 << 16),
    length: 0,
    readers: 0,
  };
  passes.set(id, pass);
  pass.readers++;
  return pass;
}

function end(pass: Pass): void {
  passes.delete(pass.id);
  fs.closeSync(pass.file);
}

/** A writer that serves the pipe in a loop may write several times before we see it close. */
function firstCopy(bytes: Buffer): Buffer {
  for (let size = 1; size * 2 <= bytes.length; size++) {
    if (bytes.length % size === 0 && bytes.subarray(size).equals(bytes.subarray(0, -size))) {
      return bytes.subarray(0, size);
    }
  }
  return bytes;
}

/** Takes what has arrived. No writer is the end only after some bytes; before, one may yet come. */
function drain(pass: Pass, limitMiB: number): void {
  try {
    for (;;) {
      const { file, bytes, length } = pass;
      const count = fs.readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) break;
      pass.length += count;
      checkSize(pass.length, limitMiB);
      if (pass.length === bytes.length) pass.bytes = Buffer.concat([bytes], bytes.length * 2);
    }
    if (pass.length) pass.outcome = { bytes: firstCopy(pass.bytes.subarray(0, pass.length)) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") pass.outcome = { error };
  }
  if (pass.outcome) end(pass);
}

/** Reads a named pipe of at most `limitMiB` until its writer closes it. `reasonOf` words errors. */
export function readPipe(path: string, limitMiB: number, patience: Patience): Awaitable<Buffer> {
  const { signal, deadline = Date.now() + DEFAULT_TIMEOUT } = patience;
  const pass = join(path);

  function poll(): Buffer | undefined {
    if (!pass.outcome) drain(pass, limitMiB);
    if (pass.outcome) {
      if ("error" in pass.outcome) throw pass.outcome.error;
      return pass.outcome.bytes;
    }
    if (!signal?.aborted && Date.now() < deadline - MARGIN_MS) return undefined;
    // A pass that has begun stays open, or the next load would take the rest for the whole.
    if (--pass.readers === 0 && !pass.length) end(pass);
    const fault = pass.length ? "whose writer did not finish" : "to which nothing was written";
    throw new Refusal(`is a named pipe ${fault} before the load timed out`);
  }

  async function wait(): Promise<Buffer> {
    for (;;) {
      const bytes = poll();
      if (bytes) return bytes;
      await new Promise((resolve) => setTimeout(resolve, pass.length ? 1 : POLL_MS));
    }
  }

  if (signal) return wait();
  const neverSet = new Int32Array(new SharedArrayBuffer(4));
  for (;;) {
    const bytes = poll();
    if (bytes) return bytes;
    Atomics.wait(neverSet, 0, 0, pass.length ? 1 : POLL_MS);
  }
}
