import { BadType, ConfigError, NoReflection } from "@flatpack/core";

/** The problems that the module itself threw while it was imported. */
export class ImportError extends ConfigError {}

/** Says so if the problems come from a load of the module's own, which no option has a say in. */
export function importWarnings(error: ConfigError): string[] {
  const isInShape = error.errors.every(
    (problem) => problem instanceof BadType || problem instanceof NoReflection,
  );
  if (isInShape || !(error instanceof ImportError)) return [];
  return [
    "the module loads its configuration as it is imported, and that failed; export the shape from a file that does not load it",
  ];
}
