import { onTestFinished, vi } from "vitest";
import { objectGetter, Unmarshaller } from "../src/index.ts";

/** Needs fake timers. */
export const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** A source that any number may watch. Closing it ends their watches, and it stays closed. */
export function liveSource(values: object, name = "store") {
  const listeners = new Set<() => void>();
  const source = {
    name,
    listeners,
    isDown: false,
    get: () => undefined,
    snapshot() {
      if (source.isDown) throw new Error("refused");
      return objectGetter(values, { name }).snapshot();
    },
    watch(onChange) {
      listeners.add(onChange);
      return () => void listeners.delete(onChange);
    },
    close: vi.fn(() => {
      source.isDown = true;
      listeners.clear();
    }),
    replace(next: object) {
      values = next;
      for (const listener of listeners) listener();
    },
    write: (changes: object) => source.replace({ ...values, ...changes }),
  };
  return source;
}

/** Watches until the test ends, and notes each configuration and error. */
export async function watching(getter, shape, options = {}) {
  const changes = [];
  const errors = [];
  const unmarshaller = new Unmarshaller(getter, { onWarning() {} });
  const watcher = await unmarshaller.watch(shape, {
    onChange: (next) => changes.push(next),
    onError: (error) => errors.push(error.message),
    ...options,
  });
  onTestFinished(() => watcher.close());
  return { unmarshaller, watcher, changes, errors };
}
