import {
  type Getter,
  type Infer,
  type LoadOptions,
  unmarshalSyncWith,
  unmarshalWith,
} from "@flatpack/core";
import { wholeEnvironment } from "./env-getter.ts";

// On the global object, so that the ESM and CJS copies of this package share one source.
const SOURCE: unique symbol = Symbol.for("flatpack.dataSource");
const shared = globalThis as { [SOURCE]?: Getter };

/** Sets the source that `unmarshal` and `unmarshalSync` read. With none, the environment again. */
export function setDataSource(getter?: Getter): void {
  shared[SOURCE] = getter;
}

/** Loads a shape from the environment, or from the source given to `setDataSource`. */
export async function unmarshal<S extends object>(
  shape: S,
  options?: LoadOptions,
): Promise<Infer<S>> {
  return unmarshalWith(shared[SOURCE] ?? wholeEnvironment(), shape, options);
}

/** Like `unmarshal`, for sources and hooks that are all synchronous. */
export function unmarshalSync<S extends object>(shape: S): Infer<S> {
  return unmarshalSyncWith(shared[SOURCE] ?? wholeEnvironment(), shape);
}
