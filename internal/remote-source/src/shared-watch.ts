/** What a watch reports to. */
export interface Listeners {
  onChange(): void;
  onError(error: unknown): void;
}

/** One watch on a store, for any number of listeners. */
interface SharedWatch {
  /** Adds listeners until the returned function is called. */
  join(listeners: Listeners): () => void;
  /** Drops every listener. */
  close(): void;
}

/** Runs `watch` from when the first listener joins until the last has left. */
export function sharedWatch(watch: (all: Listeners, signal: AbortSignal) => unknown): SharedWatch {
  const members = new Set<Listeners>();
  let running: AbortController | undefined;
  /** The last report, which tells a newcomer that the watch is in place or is failing. */
  let latest: ((member: Listeners) => void) | undefined;

  function tell(report: (member: Listeners) => void): void {
    latest = report;
    for (const member of [...members]) if (members.has(member)) report(member);
  }

  function close(): void {
    members.clear();
    running?.abort();
    running = latest = undefined;
  }

  function join(member: Listeners): () => void {
    members.add(member);
    if (running) {
      queueMicrotask(() => members.has(member) && latest?.(member));
    } else {
      running = new AbortController();
      const all: Listeners = {
        onChange: () => tell((each) => each.onChange()),
        onError: (error) => tell((each) => each.onError(error)),
      };
      watch(all, running.signal);
    }
    return () => {
      if (members.delete(member) && !members.size) close();
    };
  }

  return { join, close };
}
