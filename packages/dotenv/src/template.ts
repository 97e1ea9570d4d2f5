import { MAX_DEPTH } from "./limits.ts";

/** A `$` in the middle of a word, or before lower case, may be a character of a password. */
export type Form = "braced" | "bare" | "stray";

/** Is told the parts of a value in order. */
export interface Visitor {
  text(part: string): void;
  /** `$NAME` or `${NAME}`, which starts at `at`. */
  reference(name: string, at: number): void;
  /** The start of `${NAME:-word}` or its kin. The operator is `-`, `+` or `?`, perhaps after `:`. */
  open(name: string, operator: string): void;
  /** The end of the word that was opened last, which lies from `start` to `end`. */
  close(start: number, end: number): void;
}

const BARE_NAME = /[A-Za-z_]\w*/y;
const BRACED_NAME = /[A-Za-z_][\w.]*(?=\}|:?[-+?])/y;

/** Where the name that starts at `at` ends, or 0 if none does. */
function endOf(name: RegExp, text: string, at: number): number {
  name.lastIndex = at;
  return name.test(text) ? name.lastIndex : 0;
}

/** How the reference to `name` at `at` is written. */
export function formOf(text: string, name: string, at: number): Form {
  if (text[at + 1] === "{") return "braced";
  return /[a-z]/.test(name) || /[a-z\d$]/i.test(text.charAt(at - 1)) ? "stray" : "bare";
}

/**
 * Walks a value's text and references, and says why if it cannot. It keeps nothing for each part,
 * since a value may have millions.
 */
export function walkTemplate(text: string, visit?: Visitor): "malformed" | "too deep" | undefined {
  const words: { start: number; braces: number }[] = [];
  // The plain braces that are open, so that a default can be JSON.
  let braces = 0;
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\" && text[at + 1] === "$") {
      visit?.text(text.slice(done, at));
      done = ++at;
    } else if (character === "{") {
      braces++;
    } else if (character === "}") {
      const word = braces-- <= 0 && words.pop();
      if (!word) continue;
      visit?.text(text.slice(done, at));
      visit?.close(word.start, at);
      braces = word.braces;
      done = at + 1;
    } else if (character === "$") {
      const isBraced = text[at + 1] === "{";
      const start = at + (isBraced ? 2 : 1);
      const end = endOf(isBraced ? BRACED_NAME : BARE_NAME, text, start);
      if (!end && isBraced) return "malformed";
      if (!end) continue;
      if (at > done) visit?.text(text.slice(done, at));
      done = isBraced ? end + (text[end] === ":" ? 2 : 1) : end;
      if (!isBraced || text[end] === "}") {
        visit?.reference(text.slice(start, end), at);
      } else {
        if (words.push({ start: done, braces }) > MAX_DEPTH) return "too deep";
        visit?.open(text.slice(start, end), text.slice(end, done));
        braces = 0;
      }
      at = done - 1;
    }
  }
  if (words.length) return "malformed";
  visit?.text(text.slice(done));
  return undefined;
}
