import type { SnapshotOptions } from "@flatpack/core";
import { ensure, show } from "./ensure.ts";
import type { Subject } from "./subject.ts";

/** A watch that learns of the store only as an app does: by reading again after `onChange`. */
interface Follower {
  /** How often either callback has fired. */
  calls(): number;
  /** Reads again unprompted, as an app does when another of its sources has changed. */
  reload(): Promise<void>;
  /** Reads again if `onChange` has fired since the last read. */
  catchUp(): Promise<void>;
  /** Waits until a read that `onChange` prompted gives `expected`. A failure ends with `when`. */
  sees(expected: string | undefined, when?: string): Promise<void>;
  stop(): Promise<void>;
}

/** Starts a watch, then reads `name` once, in the order of a real load. Reloads get `options`. */
export async function follow(
  subject: Subject,
  name: string,
  options?: SnapshotOptions,
): Promise<Follower> {
  let calls = 0;
  let stale = false;
  const stop = subject.getter.watch?.(
    () => {
      calls++;
      stale = true;
    },
    () => {
      calls++;
    },
  );
  ensure(typeof stop === "function", `watch() gave ${show(stop)}; expected a function to stop it`);
  const end = subject.defer(() => subject.promptly("stopping the watch", stop()));
  let seen = await subject.within("a read", subject.load(name));

  async function reload(): Promise<void> {
    stale = false;
    try {
      seen = await subject.load(name, options);
    } catch {
      // A failed reload is tried again, as in a real watch.
      stale = true;
    }
  }

  async function catchUp(): Promise<void> {
    if (stale) await reload();
  }

  return {
    calls: () => calls,
    reload,
    catchUp,
    sees: (expected, when = "") =>
      subject.until(
        async () => {
          await catchUp();
          return seen === expected;
        },
        `no onChange led to reading ${show(expected)} for ${name}${when}`,
      ),
    stop: end,
  };
}
