import { Key, looksLikeCredential } from "@flatpack/core";

// Anything shorter is more likely a flag, and would eat the letters of ordinary words.
const MIN_SECRET_LENGTH = 4;

function credentials(): string[] {
  return Object.entries(process.env)
    .filter(([name]) => name !== "PWD" && looksLikeCredential(new Key([name])))
    .map(([, value = ""]) => value.trim())
    .filter((value) => value.length >= MIN_SECRET_LENGTH)
    .sort((a, b) => b.length - a.length);
}

/**
 * One line about what the user's code threw outside a load, where the engine cannot redact it.
 * It loses the credentials in the environment, the passwords of URLs, and any stack.
 */
export function thrownMessage(error: unknown): string {
  const message = typeof error === "string" ? error : (error as Error | undefined)?.message;
  if (typeof message !== "string" || !message) return "something was thrown that has no message";
  return (
    credentials()
      .reduce((text, secret) => text.replaceAll(secret, "[redacted]"), message)
      .replace(/(\/\/[^\s:/]*:)[^\s/]\S{0,999}@/g, "$1***@")
      // JSON.parse quotes a piece of its input, which is too short to be recognised above.
      .replace(/(?:Unexpected token .{1,20})?".*"(?:\.\.\.)? is not valid JSON/s, "invalid JSON")
      .replace(/\n(?:Require stack:|\s+at ).*/s, "")
      .trim()
      .split(/\s*\n\s*/)
      .join(" ")
  );
}
