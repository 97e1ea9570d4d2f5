/** The name, and the name with each one letter left out. Two names a slip apart share one. */
function variantsOf(name: string): string[] {
  const letters = name.replaceAll("_", "");
  if (letters.length < 4 || letters.length > 64) return [letters];
  const variants = [letters];
  for (let at = 0; at < letters.length; at++)
    variants.push(letters.slice(0, at) + letters.slice(at + 1));
  return variants;
}

/**
 * Gives a function that finds which of `names` a name is probably a slip for: a letter added,
 * dropped, changed or swapped, or another use of underscores. Its work does not grow with `names`.
 */
export function typoFinder(names: Iterable<string>): (name: string) => string | undefined {
  // SERVERS_1_HOST is no slip for SERVERS_2_HOST, so each run of digits has an index of its own.
  const indexes = new Map<string, Map<string, string>>();
  const digits = (name: string): string => name.replace(/\D/g, "");
  for (const name of names) {
    const index = indexes.get(digits(name)) ?? new Map<string, string>();
    indexes.set(digits(name), index);
    for (const variant of variantsOf(name)) if (!index.has(variant)) index.set(variant, name);
  }
  return (name) => {
    const index = indexes.get(digits(name));
    const shared = index && variantsOf(name).find((variant) => index.has(variant));
    return shared && index.get(shared);
  };
}
