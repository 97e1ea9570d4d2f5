import { refuse } from "./refusal.ts";

/** The choice that the text spells, in any letter case so long as only one matches. */
export function parseChoice<T>(text: string, choices: readonly T[]): T {
  const exact = choices.find((choice) => String(choice) === text);
  if (exact !== undefined) return exact;
  const alike = choices.filter((choice) => String(choice).toLowerCase() === text.toLowerCase());
  return alike.length === 1 ? (alike[0] as T) : refuse(`is not one of ${choices.join(", ")}`);
}
