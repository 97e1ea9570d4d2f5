import { refuse } from "./refusal.ts";

export function parseBoolean(text: string): boolean {
  if (/^(true|t|yes|y|on|1|enabled?)$/i.test(text)) return true;
  if (/^(false|f|no|n|off|0|disabled?)$/i.test(text)) return false;
  return refuse("is not a boolean (true or false, yes or no, on or off, 1 or 0)");
}
