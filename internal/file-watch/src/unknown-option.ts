import type { SnapshotOptions } from "@flatpack/core";

/** Hints at an option that `caller` does not have. Released programs may pass one, so it is no error. */
export function hintAtUnknownOption(
  caller: string,
  options: object,
  known: readonly string[],
  load: SnapshotOptions | undefined,
): void {
  const other = Object.keys(options).find((name) => !known.includes(name));
  if (!other) return;
  load?.hint?.(`${caller} has an unknown option, "${other}": it takes { ${known.join(", ")} }`);
}
