import { refuse } from "./refusal.ts";

export function parseUrl(text: string): URL {
  // URL would take `localhost:` for a scheme, and would drop tabs and line breaks in silence.
  if (/^([a-z][\w+.:-]*:\/\/|(mailto|urn|tel|data|file):)[^\t\n\r]*$/i.test(text)) {
    try {
      return new URL(text);
    } catch {
      // Its error holds the text, password included.
    }
  }
  return refuse("is not a URL, such as https://example.com");
}
