import { type Getter, objectGetter } from "@flatpack/core";

/** A source over `values` whose watches hear of each `changed()`. */
export function watchable(values: object): Getter & { changed(): void } {
  const listeners = new Set<() => void>();
  return {
    ...objectGetter(values),
    changed() {
      for (const listener of listeners) listener();
    },
    watch(onChange) {
      listeners.add(onChange);
      return () => void listeners.delete(onChange);
    },
    close: () => listeners.clear(),
  };
}
