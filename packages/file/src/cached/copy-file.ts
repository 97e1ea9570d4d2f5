import { builtin, fs, readFile, reasonOf, resolve } from "@flatpack/file-watch";
import { type Copy, fromText, toText } from "./format.ts";

const MAX_MIB = 64;
/** No write takes this long, so an older temporary file is that of a process that was killed. */
const ABANDONED_MS = 60_000;

const WRITE_FAULTS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOTDIR: "a part of its path is not a directory",
};

/** The copy at `path`, or why there is none, worded to follow the path. */
export function readCopy(path: string): Copy | string {
  try {
    return fromText(readFile(path, MAX_MIB).toString());
  } catch (error) {
    return reasonOf(error);
  }
}

/** Temporary files may hold secrets, and a crash loop would pile them up. */
function removeAbandoned(folder: string, name: string): void {
  for (const other of fs.readdirSync(folder)) {
    if (!other.startsWith(name) || !/^\.[\da-f]{16}\.tmp$/.test(other.slice(name.length))) continue;
    const path = resolve(folder, other);
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) fs.rmSync(path, { force: true });
  }
}

function replace(path: string, text: string): void {
  const { basename, dirname } = builtin("node:path");
  fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const temporary = `${path}.${builtin("node:crypto").randomBytes(8).toString("hex")}.tmp`;
  const file = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(file, text);
      // Otherwise a power cut could leave the new name on a file with no content.
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  try {
    removeAbandoned(dirname(path), basename(path));
  } catch {
    // The copy is in place, and the next write tries this again.
  }
}

/** Replaces the file in one step, so a reader finds the old copy or the new. Says why if it cannot. */
export function writeCopy(path: string, copy: Copy): string | undefined {
  const text = toText(copy);
  if (Buffer.byteLength(text) > MAX_MIB << 20)
    return `it is larger than the limit of ${MAX_MIB} MiB`;
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    // A rename would put a file in the place of /dev/null, or of a link.
    if (stats && !stats.isFile()) return "it is not a regular file";
    replace(stats ? fs.realpathSync.native(path) : path, text);
    return undefined;
  } catch (error) {
    const { code = "unknown error" } = error as NodeJS.ErrnoException;
    return WRITE_FAULTS[code] ?? code;
  }
}
