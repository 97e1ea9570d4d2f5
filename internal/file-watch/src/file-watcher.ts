import { type Awaitable, SourceError } from "@flatpack/core";
import { type Tracker, tracker } from "./tracker.ts";

const IDLE_POLL_MS = 250;
const BUSY_POLL_MS = 50;
const SLOWEST_POLL_MS = 5000;

/** Watches the files behind one source. It touches none of them until `watch` is called. */
export interface FileWatcher {
  /** Includes the files that `list` gives, in place of any that were followed under `name`. */
  follow(name: string, list: () => Iterable<string>): void;
  /**
   * Calls `read`. During a watch, a load that can wait (it has a signal) first waits until the
   * files under `name` are no longer being written, since any other source can set off a reload.
   */
  whenSettled<T>(name: string, signal: AbortSignal | undefined, read: () => T): Awaitable<T>;
  watch(onChange: () => void): () => void;
  /** Ends every watch. */
  close(): void;
}

/**
 * Polls, because change events are lost on network and container mounts, end when a file is
 * replaced, and do not follow symbolic links or cover folders that do not exist yet.
 */
export function fileWatcher(): FileWatcher {
  const lists = new Map<string, () => Iterable<string>>();
  const tracked = new Map<string, { files: Tracker; announced: number }>();
  const listeners = new Set<{ onChange: () => void; greeted: boolean }>();
  const waiting = new Set<() => void>();
  let timer: NodeJS.Timeout | undefined;

  function pollIn(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(poll, delay);
  }

  function poll(): void {
    const start = performance.now();
    let changed = false;
    let busy = false;
    for (const item of tracked.values()) {
      if (item.files.check()) busy = true;
      else if (item.announced !== item.files.version) {
        item.announced = item.files.version;
        changed = true;
      }
    }
    // A large directory or a slow disk is polled less often, to take about 2% of the time.
    const affordable = Math.min((performance.now() - start) * 50, SLOWEST_POLL_MS);
    pollIn(busy ? Math.max(BUSY_POLL_MS, affordable / 10) : Math.max(IDLE_POLL_MS, affordable));
    for (const wake of waiting) wake();
    for (const listener of listeners) {
      if (listener.greeted && !changed) continue;
      listener.greeted = true;
      listener.onChange();
    }
  }

  function nextPoll(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        waiting.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      waiting.add(wake);
      signal.addEventListener("abort", wake);
    });
  }

  function whenSettled<T>(name: string, signal: AbortSignal | undefined, read: () => T) {
    /** The result, unless the files were being written before or during the read. */
    function attempt(): [T] | undefined {
      const files = tracked.get(name)?.files;
      if (!files) return [read()];
      // A load that cannot wait looks too: it may read a file that is gone by the next poll.
      if (files.check() && signal) return undefined;
      const { version } = files;
      const disturbed = (): boolean => (files.check() > 0 || files.version !== version) && !!signal;
      try {
        const result = read();
        return disturbed() ? undefined : [result];
      } catch (error) {
        if (disturbed()) return undefined;
        throw error;
      }
    }

    async function retry(signal: AbortSignal): Promise<T> {
      for (;;) {
        if (signal.aborted) throw new SourceError("is still being written", { origin: name });
        await nextPoll(signal);
        const result = attempt();
        if (result) return result[0];
      }
    }

    const result = attempt();
    return result ? result[0] : retry(signal as AbortSignal);
  }

  function track(list: () => Iterable<string>, name: string): void {
    tracked.set(name, { files: tracker(list), announced: 0 });
  }

  function close(): void {
    clearTimeout(timer);
    listeners.clear();
    tracked.clear();
    for (const wake of waiting) wake();
  }

  return {
    follow(name, list) {
      lists.set(name, list);
      if (listeners.size) track(list, name);
    },
    whenSettled,
    watch(onChange) {
      if (!listeners.size) lists.forEach(track);
      // The first poll calls it in any case: the files may have changed since the last load.
      const listener = { onChange, greeted: false };
      listeners.add(listener);
      pollIn(0);
      return () => {
        if (listeners.delete(listener) && !listeners.size) close();
      };
    },
    close,
  };
}
