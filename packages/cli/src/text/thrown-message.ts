import { Key } from "@flatpack/core";
import { isCredentialName, isHarmless, scrub } from "@flatpack/disclosure";

// Anything shorter is more likely a flag, and would eat the letters of ordinary words.
const MIN_SECRET_LENGTH = 4;

function credentials(): string[] {
  return Object.entries(process.env)
    .map(([name, value = ""]) => [new Key([name]).asEnv(), value.trim()] as const)
    .filter(([name, value]) => name !== "PWD" && isCredentialName(name) && !isHarmless(name, value))
    .map(([, value]) => value)
    .filter((value) => value.length >= MIN_SECRET_LENGTH)
    .sort((a, b) => b.length - a.length);
}

/**
 * One line about what the user's code threw outside a load, where the engine cannot redact it.
 * It loses the credentials in the environment, anything that looks like one, and any stack.
 */
export function thrownMessage(error: unknown): string {
  const message = typeof error === "string" ? error : (error as Error | undefined)?.message;
  if (typeof message !== "string" || !message) return "something was thrown that has no message";
  const line = message
    // JSON.parse quotes its input, which may come from a file and so not be among the credentials.
    .replace(/(?:Unexpected token .{1,20})?".*"(?:\.\.\.)? is not valid JSON/s, "invalid JSON");
  return scrub(line, credentials())
    .replace(/\n(?:Require stack:|\s+at ).*/s, "")
    .trim()
    .split(/\s*\n\s*/)
    .join(" ");
}
