// One load, from a shape to its outcome. `Unmarshaller` adds options, `explain` and `watch`.
import type { Getter } from "../contracts/getter.ts";
import type { Infer } from "../contracts/reader.ts";
import { bindRoot } from "../fields/bind.ts";
import { Load } from "../load/load.ts";
import { Deadline } from "../lookup/deadline.ts";
import { variablesOf } from "../report/variables.ts";
import { checkSource } from "../sources/layers.ts";
import { conclude, type Outcome, type Run, run } from "./run.ts";

/** Options of one load. */
export interface LoadOptions {
  /** Cancels the load, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets a valid configuration as environment variables, secrets in the clear, for a child process. */
  onVariables?: ((variables: Record<string, string>) => void) | undefined;
}

export function warnOnConsole(message: string): void {
  console.warn(message);
}

export async function runAsync(
  shape: object,
  how: Run,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  signal?.throwIfAborted();
  const field = bindRoot(shape);
  const load = new Load(new Deadline(how.timeout, false, signal));
  try {
    const outcome = await run(load, field, how);
    signal?.throwIfAborted();
    return outcome;
  } finally {
    load.deadline.end();
  }
}

export async function loadAsync<T>(shape: object, how: Run, options: LoadOptions): Promise<T> {
  const outcome = await runAsync(shape, how, options.signal);
  const config = conclude(outcome, how.warn);
  options.onVariables?.(variablesOf(outcome.load, outcome.root));
  return config as T;
}

export function loadSync<T>(shape: object, how: Run): T {
  const field = bindRoot(shape);
  const outcome = run(new Load(new Deadline(how.timeout, true)), field, how);
  return conclude(outcome as Outcome, how.warn) as T;
}

function plainRun(getter: Getter): Run {
  return { getter: checkSource(getter, "A load"), strict: false, warn: warnOnConsole };
}

/** Like `new Unmarshaller(getter).unmarshal()`, but leaves `watch` and `explain` out of a bundle. */
export async function unmarshalWith<S extends object>(
  getter: Getter,
  shape: S,
  options: LoadOptions = {},
): Promise<Infer<S>> {
  return loadAsync(shape, plainRun(getter), options);
}

/** Like `unmarshalWith`, for sources and hooks that are all synchronous. */
export function unmarshalSyncWith<S extends object>(getter: Getter, shape: S): Infer<S> {
  return loadSync(shape, plainRun(getter));
}
