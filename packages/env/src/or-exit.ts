import { ConfigError } from "@flatpack/core";

/** The `flatpack` command sets this while it imports a module, to report the error itself. */
const RETHROW: unique symbol = Symbol.for("flatpack.rethrow");

function exit(error: unknown): never {
  const mayExit = !(globalThis as { [RETHROW]?: boolean })[RETHROW] && globalThis.process?.exit;
  if (!(error instanceof ConfigError) || !mayExit) throw error;
  console.error(String(error));
  return process.exit(1);
}

/**
 * Gives what `load` gives, now or later. On a `ConfigError` it prints the report, with no stack,
 * and ends the process with status 1.
 */
export function orExit<T>(load: () => T): T {
  try {
    const result = load();
    const pending = result as Partial<PromiseLike<unknown>> | undefined;
    return typeof pending?.then === "function" ? (pending.then(undefined, exit) as T) : result;
  } catch (error) {
    return exit(error);
  }
}
