import { rewrite } from "@flatpack/file-watch";

/** The right-hand side of an assignment. */
export interface Scanned {
  value: string;
  /** Where the value's last line ends. */
  end: number;
  /** The quote that the value was in, if any. `$'…'` counts as single quotes. */
  quote: string;
  /** What may have been meant otherwise, worded to follow the name. */
  doubt: string | undefined;
}

const DOUBLE_ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"' };
const BASH_ESCAPES: Record<string, string> = { ...DOUBLE_ESCAPES, t: "\t", "'": "'", "\\": "\\" };
const LINE_TAIL = /[^\S\n]*(?:#|\n|$)/y;
// Base64 also has lines that end in "=", so something else must follow it.
const ASSIGNMENT_LINE = /\n[ \t]*(?:export )?[A-Z][A-Z\d_]*=(?!=|["'`]?$)/m;
const WINDOWS_PATH = /^(?:[a-z]:|\.\.?|%\w+%)\\|\\[^nrt"$]/i;
const ODD_START = /^[“”„‟‘’‚‛«»]/;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

/** Where the line that holds `at` ends. */
export function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Whether only blanks and a comment are left on the line. */
export function endsLine(text: string, at: number): boolean {
  LINE_TAIL.lastIndex = at;
  return text[at] === "\n" || LINE_TAIL.test(text);
}

/** Applies what double quotes mean. Other backslashes stay, `\\` included, as in dotenv. */
function unescapeDouble(scanned: Scanned): Scanned {
  const raw = scanned.value;
  if (!raw.includes("\\")) return scanned;
  scanned.value = rewrite(raw, "\\", (at) => {
    const character = DOUBLE_ESCAPES[raw.charAt(at + 1)];
    return character ? [character, 2] : ["\\", 1];
  });
  if (WINDOWS_PATH.test(raw) && /\\[nr]/.test(raw)) {
    scanned.doubt ??=
      "looks like a path, but in double quotes \\n and \\r turn into a line break; " +
      "use single quotes to keep every backslash";
  } else if (raw.includes('\\\\"')) {
    scanned.doubt ??= "has \\\\ before a quote, but \\\\ is no escape here; use single quotes";
  }
  return scanned;
}

/**
 * A quoted value, on any number of lines. As in dotenv it closes at the first quote with no
 * backslash before it or, if text follows that one, at the last earlier quote that ends its line.
 */
function scanQuoted(text: string, start: number, lineEnd: number): Scanned | undefined {
  const quote = text.charAt(start);
  let close = -1;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (endsLine(text, at + 1)) close = at;
    if (text[at - 1] !== "\\") break;
  }
  if (close < 0) return undefined;

  const value = text.slice(start + 1, close);
  const end = close < lineEnd ? lineEnd : endOfLine(text, close);
  const scanned: Scanned = { value, end, quote, doubt: undefined };
  if (end > lineEnd && ASSIGNMENT_LINE.test(text.slice(lineEnd, end))) {
    scanned.doubt =
      "has a quote that takes in later assignments; close it on its own line, " +
      "or write the line breaks as \\n in double quotes";
  } else if (text[close + 1] === "#" && text.slice(close + 1, end).includes(quote)) {
    scanned.doubt = `is cut short by ${quote}#; put the value in another kind of quotes`;
  }
  if (quote === '"') return unescapeDouble(scanned);
  if (value.includes(quote)) {
    scanned.doubt ??= `keeps the backslash in \\${quote}; put the value in another kind of quotes`;
  }
  return scanned;
}

/** `$'…'` on one line, with the escapes of bash: the form that can hold any string. */
function scanEscaped(text: string, start: number, lineEnd: number): Scanned | undefined {
  let close = start + 2;
  while (close < lineEnd && text[close] !== "'") close += text[close] === "\\" ? 2 : 1;
  if (close >= lineEnd || !endsLine(text, close + 1)) return undefined;
  let doubt: string | undefined;
  const raw = text.slice(start + 2, close);
  const value = rewrite(raw, "\\", (at) => {
    const character = BASH_ESCAPES[raw.charAt(at + 1)];
    if (character) return [character, 2];
    const code = raw[at + 1] === "u" ? raw.slice(at + 2, at + 6) : "";
    if (/^[\da-f]{4}$/i.test(code)) return [String.fromCharCode(Number.parseInt(code, 16)), 6];
    doubt = "has an unknown escape in $'…'; write a backslash as \\\\";
    return ["\\", 1];
  });
  return { value, end: lineEnd, quote: "'", doubt };
}

function scanBare(text: string, start: number, end: number): Scanned {
  const rest = text.slice(start, end);
  const hash = rest.indexOf("#");
  const value = (hash < 0 ? rest : rest.slice(0, hash)).trimEnd();
  let doubt: string | undefined;
  if (hash >= 0 && /\S/.test(text.charAt(start + hash - 1))) {
    doubt = "is cut short by a #; quote the value to keep it, or put a space before the comment";
  } else if (value > "\x7f" && ODD_START.test(value)) {
    doubt = `starts with a typographic quote, which stays in the value; use " or ' instead`;
  } else if (INVISIBLE.test(value)) {
    doubt = "holds an invisible character; type the value again, or quote it to keep the character";
  } else if (value.startsWith("$'")) {
    doubt = "starts with $' but does not end with its quote; close it, or quote the whole value";
  }
  return { value, end, quote: "", doubt };
}

/** A value that opens a quote and does not close it well. It reads as it does in dotenv. */
function scanMisquoted(text: string, start: number, end: number): Scanned {
  const scanned = scanBare(text, start, end);
  const { value } = scanned;
  const quote = text.charAt(start);
  if (value.length > 1 && value.endsWith(quote)) {
    scanned.value = value.slice(1, -1);
    scanned.quote = quote;
    scanned.doubt = `has ${quote} inside its quotes; put the value in another kind of quotes`;
  } else {
    scanned.doubt = text.slice(start + 1, end).includes(quote)
      ? "has text after its closing quote, so the quotes stay in the value; quote the whole value"
      : `has an unclosed quote, which stays in the value; add the closing ${quote}`;
  }
  return quote === '"' ? unescapeDouble(scanned) : scanned;
}

/** Reads the value that starts at `start`, on the line that ends at `lineEnd`. */
export function scanValue(text: string, start: number, lineEnd: number): Scanned {
  const first = text[start];
  if (first === '"' || first === "'" || first === "`") {
    return scanQuoted(text, start, lineEnd) ?? scanMisquoted(text, start, lineEnd);
  }
  const escaped = first === "$" && text[start + 1] === "'" && scanEscaped(text, start, lineEnd);
  return escaped || scanBare(text, start, lineEnd);
}
