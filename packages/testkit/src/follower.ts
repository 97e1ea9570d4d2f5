import { ensure, show } from "./rule.ts";
import type { Subject } from "./subject.ts";

/** A watch that learns of the store only as an app does: by reading again after `onChange`. */
interface Follower {
  /** How often either callback has fired. */
  calls(): number;
  /** Waits until a read that `onChange` prompted gives `expected`. */
  sees(expected: string | undefined): Promise<void>;
  stop(): Promise<void>;
}

/** Starts a watch, then reads `name` once, in the order of a real load. */
export async function follow(subject: Subject, name: string): Promise<Follower> {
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
      seen = await subject.load(name);
    } catch {
      // A failed reload is tried again, as in a real watch.
      stale = true;
    }
  }

  return {
    calls: () => calls,
    sees: (expected) =>
      subject.until(
        async () => {
          if (stale) await reload();
          return seen === expected;
        },
        `no onChange led to reading ${show(expected)} for ${name}`,
      ),
    stop: end,
  };
}
