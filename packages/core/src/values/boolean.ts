import { refuse } from "./refusal.ts";

const TRUE = ["true", "t", "yes", "y", "on", "1", "enable", "enabled"];
const FALSE = ["false", "f", "no", "n", "off", "0", "disable", "disabled"];

export function parseBoolean(text: string): boolean {
  const word = text.toLowerCase();
  if (TRUE.includes(word)) return true;
  if (FALSE.includes(word)) return false;
  return refuse("is not a boolean (true or false, yes or no, on or off, 1 or 0)");
}
