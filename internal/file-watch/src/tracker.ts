import { fs } from "./builtins.ts";

// How long files must stay as they are before they count as written. A file that has lost
// content is the likeliest to be in mid-save, and the most harmful to publish: what it lacks
// would fall back to defaults.
const QUIET_MS = 100;
const QUIET_SHORTER_MS = 500;
const QUIET_GONE_MS = 2000;

interface Stamp {
  identity: string;
  size: number;
}

type Stamps = Map<string, Stamp>;

function stampOf(path: string): Stamp | undefined {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // A directory's times move with every editor's swap file; its files are stamped themselves.
    // A pipe's times move with every read.
    if (stats.isDirectory() || (stats.mode & fs.constants.S_IFMT) === fs.constants.S_IFIFO) {
      return { identity: `${stats.ino} ${stats.mode}`, size: 0 };
    }
    const { ino, size, mtimeMs, ctimeMs } = stats;
    // Where times are whole seconds, a second write can leave them as they were. Such a stamp
    // changes once more when that can no longer happen.
    const racy = ctimeMs % 1000 === 0 && Math.abs(Date.now() - ctimeMs) < 2000;
    return { identity: `${ino} ${size} ${mtimeMs} ${ctimeMs} ${racy}`, size };
  } catch {
    // The load that this change sets off reports the cause.
    return { identity: "unreadable", size: 0 };
  }
}

function stampsOf(paths: Iterable<string>): Stamps {
  const stamps: Stamps = new Map();
  for (const path of paths) {
    const stamp = stampOf(path);
    if (stamp) stamps.set(path, stamp);
  }
  return stamps;
}

function differ(before: Stamps, after: Stamps): boolean {
  return (
    before.size !== after.size ||
    [...before].some(([path, { identity }]) => after.get(path)?.identity !== identity)
  );
}

function quietTime(before: Stamps, after: Stamps): number {
  let time = QUIET_MS;
  for (const [path, { size }] of before) {
    const now = after.get(path)?.size ?? 0;
    if (now < size) time = Math.max(time, now ? QUIET_SHORTER_MS : QUIET_GONE_MS);
  }
  return time;
}

/** Follows a set of files through their metadata, which sees through symbolic links. */
export interface Tracker {
  /** Grows with every change that a check has seen. */
  readonly version: number;
  /** Looks at the files. Returns the milliseconds until they count as written, or 0 if they do. */
  check(): number;
}

/** Starts from the files as they are now. `list` must not throw. */
export function tracker(list: () => Iterable<string>): Tracker {
  let latest = stampsOf(list());
  let settled = latest;
  let settlesAt = 0;
  const state = {
    version: 0,
    check(): number {
      const stamps = stampsOf(list());
      const now = performance.now();
      if (differ(latest, stamps)) {
        latest = stamps;
        settlesAt = now + quietTime(settled, stamps);
        state.version++;
      }
      if (now < settlesAt) return settlesAt - now;
      settled = latest;
      return 0;
    },
  };
  return state;
}
