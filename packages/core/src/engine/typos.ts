/** The name, and the name with each one letter left out. Two names a slip apart share one. */
function variantsOf(name: string): string[] {
  const letters = name.replaceAll("_", "");
  if (letters.length < 4 || letters.length > 64) return [letters];
  return [letters, ...Array.from(letters, (_, at) => letters.slice(0, at) + letters.slice(at + 1))];
}

/**
 * Gives a function that finds which of `names` a name is probably a slip for: a letter added,
 * dropped, changed or swapped, or another use of underscores. Its work does not grow with `names`.
 */
export function typoFinder(names: Iterable<string>): (name: string) => string | undefined {
  const index = new Map<string, string>();
  for (const name of names) {
    for (const variant of variantsOf(name)) if (!index.has(variant)) index.set(variant, name);
  }
  const digits = (name: string): string => name.replace(/\D/g, "");
  return (name) =>
    variantsOf(name)
      .map((variant) => index.get(variant))
      // SERVERS_1_HOST is no slip for SERVERS_2_HOST.
      .find((near) => near !== undefined && digits(near) === digits(name));
}
