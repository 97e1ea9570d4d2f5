// A module may load its configuration as it is imported, where no option of the command has a say.
import { BadType, ConfigError, NoReflection } from "@flatpack/core";
import { type Findings, findingsOf } from "../findings.ts";

/** The problems that the module itself threw while it was imported. */
export class ImportError extends ConfigError {
  constructor(error: ConfigError) {
    super(error.errors, findingsOf(error).omitted);
  }
}

let hasOrExitFailed = false;

/** Makes `orExit` throw instead of ending the process. It reads this flag only after a failure. */
export function disarmOrExit(): void {
  Object.defineProperty(globalThis, Symbol.for("flatpack.rethrow"), {
    configurable: true,
    get: () => (hasOrExitFailed = true),
  });
}

export function isFromOrExit(error: unknown): error is ConfigError {
  return hasOrExitFailed && error instanceof ConfigError;
}

/** The findings of an error, with a warning if they come from the module's own load. */
export function failureOf(error: ConfigError): Findings {
  const isInShape = error.errors.every(
    (problem) => problem instanceof BadType || problem instanceof NoReflection,
  );
  if (isInShape || !(error instanceof ImportError)) return findingsOf(error);
  const warning =
    "the module loads its configuration as it is imported, and that failed; export the shape and its source first, and load with orExit()";
  return { ...findingsOf(error), warnings: [warning] };
}
