import { type Awaitable, andThen } from "../../contracts/awaitable.ts";
import type { Load } from "../../load/load.ts";
import type { Reading } from "../../load/reading.ts";
import { callHook, refuseHook } from "../../report/refusals.ts";

/** Runs the `validate()` of an object whose fields have all loaded. */
export function validate(load: Load, reading: Reading): Awaitable<unknown> {
  const target = reading.parsed as { validate?: unknown };
  if (reading.failed || reading.waitsFor) return undefined;
  const hook = target.validate;
  if (typeof hook !== "function" || load.sources.hasFailed) return undefined;
  const refused = (error: unknown): void => {
    refuseHook(load, reading, error);
    // Its values are whole, so the groups around it are still validated.
    reading.failed = false;
  };
  return andThen(
    callHook(load, reading, "validate", () => hook.call(target), refused),
    (result) => result instanceof Error && refused(result),
  );
}
