/** Hints at each option that `caller` does not have. Released programs may pass one, so it is no error. */
export function hintAtUnknownOption(
  caller: string,
  options: object,
  known: readonly string[],
  load: { hint?: ((message: string) => void) | undefined } | undefined,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const takes = `it takes { ${known.join(", ")} }`;
    load?.hint?.(`${caller} has an unknown option, ${JSON.stringify(name)}: ${takes}`);
  }
}
