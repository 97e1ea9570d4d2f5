import { type Document, MAX_DEPTH, TOO_DEEP } from "@flatpack/document-source";

/** The library holds every token in memory, at about 1 kB each. */
const MAX_TOKENS = 200_000;
/** The library spreads a string's characters as arguments, and the stack holds few more. */
const MAX_LENGTH = 100_000;

// A comment, a string of each of the four kinds, a bare word or a bracket. Closing quotes are
// optional and repeats are bounded, so that any text is scanned once and in little memory.
const TOKEN =
  /#[^\n]*|"""(?:[^"\\]+|\\[\s\S]|"(?!"")){0,100001}"*|'''[\s\S]*?(?:'{3,}|$)|"(?:[^"\\\n]+|\\.){0,100001}"?|'[^'\n]*'?|[\w:+-]+|[[\]{}]/g;

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text[at] === "\n") line++;
  return line;
}

/** Refuses a text that is too much for the library, which cannot be stopped once it has begun. */
export function checkSize(document: Document): void {
  const { text } = document;
  let count = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    let reason: string | undefined;
    if (token === "]" || token === "}") depth--;
    else if ((token === "[" || token === "{") && ++depth > MAX_DEPTH) reason = TOO_DEEP;
    else if (++count > MAX_TOKENS) reason = "holds more than the limit of 200,000 tokens";
    else if (token.length > MAX_LENGTH && !token.startsWith("#")) {
      reason = "has a value longer than the limit of 100,000 characters";
    }
    if (reason) throw document.error(reason, lineAt(text, index));
  }
}
