import type { Getter } from "@flatpack/core";

/** A source with no keys that sets off reload after reload, as a busy store beside a file would. */
export function restless(): Getter {
  return {
    get: () => undefined,
    watch(onChange) {
      const timer = setInterval(onChange, 5);
      return () => clearInterval(timer);
    },
  };
}
