import { type Awaitable, SourceError } from "@flatpack/core";
import {
  fs,
  isAbsent,
  isPipe,
  type Location,
  type Patience,
  readFile,
  readPipe,
  reasonOf,
} from "@flatpack/file-watch";
import { MAX_FILE_MIB } from "./limits.ts";
import type { DotenvGetterOptions } from "./options.ts";

/** What is at one of the paths. */
export interface Content extends Location {
  /** An `unread` pipe has no bytes yet. */
  kind: "file" | "unread" | "pipe" | "no such file" | "a directory" | "an empty directory";
  bytes?: Uint8Array;
  /** Tells a pipe from another that takes its place. */
  inode?: number;
}

function isEmptyDirectory(path: string): boolean {
  try {
    return fs.readdirSync(path).length === 0;
  } catch {
    return false;
  }
}

/** Reads a file without waiting. A pipe is left for `fill`. */
export function contentOf(location: Location, options: DotenvGetterOptions): Content {
  const { name, path } = location;
  try {
    return { name, path, kind: "file", bytes: readFile(path, MAX_FILE_MIB) };
  } catch (cause) {
    if (isPipe(cause)) return { name, path, kind: "unread", inode: fs.statSync(path).ino };
    const isDefault = options.path === undefined;
    if (options.optional ?? isDefault) {
      if (isAbsent(cause)) return { name, path, kind: "no such file" };
      // A directory called .env is a Python virtual environment.
      if (isDefault && (cause as { code?: string }).code === "EISDIR") {
        return { name, path, kind: isEmptyDirectory(path) ? "an empty directory" : "a directory" };
      }
    }
    throw new SourceError(reasonOf(cause), { origin: name, cause });
  }
}

function fillOne(content: Content, patience: Patience): Awaitable<Content> {
  const done = (bytes: Uint8Array): Content => ({ ...content, kind: "pipe", bytes });
  const fail = (cause: unknown): never => {
    throw new SourceError(reasonOf(cause), { origin: content.name, cause });
  };
  try {
    const bytes = readPipe(content.path, MAX_FILE_MIB, patience);
    return "then" in bytes ? bytes.then(done, fail) : done(bytes);
  } catch (cause) {
    return fail(cause);
  }
}

/** Waits for the pipes among `contents`, except those that `known` holds from an earlier load. */
export function fill(
  contents: Content[],
  patience: Patience,
  known: (Content | undefined)[],
): Awaitable<Content[]> {
  const filled = contents.map((content, at) => {
    if (content.kind !== "unread") return content;
    const earlier = known[at];
    return earlier && earlier.inode === content.inode ? earlier : fillOne(content, patience);
  });
  return filled.some((content) => "then" in content) ? Promise.all(filled) : (filled as Content[]);
}
