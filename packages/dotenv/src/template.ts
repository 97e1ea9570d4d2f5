import { MAX_DEPTH } from "./limits.ts";

/** `$NAME`, `${NAME}` or `${NAME:-word}` and its kin. */
export interface Reference {
  name: string;
  /** A `$` in the middle of a word, or before lower case, may be a character of a password. */
  form: "braced" | "bare" | "stray";
  /** Empty, or one of `-`, `+` and `?`, with or without a `:` before it. */
  operator: string;
  word: Template;
  /** The word as it is written. */
  text: string;
}

export type Template = (string | Reference)[];

const TOKEN = /\\\$|\$([A-Za-z_]\w*)|\$\{(?:([A-Za-z_][\w.]*)(\}|:?[-+?]))?|[{}]/g;

/** Splits a value into text and references, or says why it cannot. */
export function parseTemplate(text: string): Template | "malformed" | "too deep" {
  const outer: { parts: Template; braces: number; reference: Reference; start: number }[] = [];
  let parts: Template = [];
  // The plain braces that are open, so that a default can be JSON.
  let braces = 0;
  let done = 0;
  for (const { 0: token, 1: bare, 2: braced, 3: operator = "", index } of text.matchAll(TOKEN)) {
    if (token === "{") braces++;
    if (token === "{" || (token === "}" && (braces-- > 0 || !outer.length))) continue;
    if (index > done) parts.push(text.slice(done, index));
    done = index + token.length;

    if (token === "\\$") parts.push("$");
    else if (bare) {
      const stray = /[a-z]/.test(bare) || /[a-z\d$]/i.test(text.charAt(index - 1));
      parts.push({ name: bare, form: stray ? "stray" : "bare", operator, word: [], text: "" });
    } else if (braced) {
      const reference: Reference = {
        name: braced,
        form: "braced",
        operator: "",
        word: [],
        text: "",
      };
      parts.push(reference);
      if (operator === "}") continue;
      if (outer.push({ parts, braces, reference, start: done }) > MAX_DEPTH) return "too deep";
      reference.operator = operator;
      parts = reference.word;
      braces = 0;
    } else {
      const closed = token === "}" && outer.pop();
      if (!closed) return "malformed";
      closed.reference.text = text.slice(closed.start, index);
      ({ parts, braces } = closed);
    }
  }
  if (outer.length) return "malformed";
  parts.push(text.slice(done));
  return parts;
}
