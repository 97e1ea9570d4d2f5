import { Key } from "@flatpack/core";
import { MAX_DEPTH, MAX_NAMES } from "./limits.ts";
import { type Report, shown } from "./report.ts";
import { endOfLine, endsLine, scanValue } from "./scan-value.ts";

/** One `NAME=value`. Expansion updates all but its name and line. */
export interface Assignment {
  readonly name: string;
  readonly line: number;
  value: string;
  /** Any `$` and quotes in the value are meant, so it is not expanded. */
  literal: boolean;
  /** The assignment of this name further up in the file, if expansion may need it. */
  previous: Assignment | undefined;
  /** How many assignments lie behind `previous`, itself included. */
  kept: number;
  /** Set by expansion: the value as it was written, if that holds a `$`, or else empty. */
  written?: string;
  sensitive?: boolean;
  used?: boolean;
  key?: Key;
}

/** An assignment's name as a key. It is kept, since a key works out its variable's name only once. */
export function keyOf(assignment: Assignment): Key {
  assignment.key ??= new Key([assignment.name]);
  return assignment.key;
}

// A whole line that leaves nothing to decide: no escape, no doubt, no line break in the value.
// Most lines are such, and one match is much cheaper than the general way while the code is cold.
const PLAIN =
  /(?:export )?([\w.-]+)=(?:"([^"\\\n]*)"|'([^'\\\n]*)'|((?!\$')[\w/$\xc0-\u0fff][!"$-~\xc0-\u0fff]*|))(?: +#[^\n]*)?\n/y;
const HAS_SEPARATOR = /[^=:\n]*[=:]/y;
// [^\S\n] is a blank: white space that does not end the line.
const HEAD = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))[^\S\n]*/y;
// Tried only on lines that the first does not match, so most files never pay for compiling it.
const UNICODE_HEAD = String.raw`[^\S\n]*(?:export[^\S\n]+)?([\w.\p{L}\p{M}\p{N}-]{1,1000})(?:[^\S\n]*=|:(?=[^\S\n]))[^\S\n]*`;
let unicodeHead: RegExp | undefined;

function headAt(text: string, start: number, end: number): RegExpExecArray | null {
  HAS_SEPARATOR.lastIndex = start;
  if (!HAS_SEPARATOR.test(text)) return null;
  HEAD.lastIndex = start;
  const head = HEAD.exec(text);
  if (head || !/[^\0-\x7f]/.test(text.slice(start, end))) return head;
  unicodeHead ??= new RegExp(UNICODE_HEAD, "uy");
  unicodeHead.lastIndex = start;
  return unicodeHead.exec(text);
}

/**
 * The padded last line of an unquoted key reads as `NAME=` or `NAME==`, and the name of an unused
 * key is shown in reports. `NAME=` is also an ordinary line, but no report shows an empty key.
 */
function isBase64Tail(text: string, start: number, end: number, afterDoubt: boolean): boolean {
  if (!afterDoubt && !text.slice(start, end).includes("==")) return false;
  const tail = /^\s*([\w-]+={1,2})["'`]?\s*$/.exec(text.slice(start, end))?.[1];
  if (!tail || tail.length % 4) return false;
  const isMixed = /[a-z]/.test(tail) && /[A-Z]/.test(tail);
  if (afterDoubt && isMixed && !/[_-]/.test(tail)) return true;
  // Two padding characters can only follow one of these four.
  if (!/[AQgw]==$/.test(tail)) return false;
  const before = text.slice(Math.max(0, start - 22), start);
  return (isMixed && tail.length >= 12) || /[a-zA-Z\d+/]{20}\\?\n$/.test(before);
}

/** Lets go of the earlier assignments that no reference could reach within the limit on depth. */
function forgetDistant(latest: Assignment): void {
  let last: Assignment | undefined = latest;
  for (let depth = 0; last && depth <= MAX_DEPTH; depth++) last = last.previous;
  if (last) last.previous = undefined;
  latest.kept = MAX_DEPTH + 1;
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The last assignment of each name, in one pass over the text. */
export function scan(text: string, report: Report, expands: boolean): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    report.warn(
      countLineBreaks(text.slice(0, nul)) + 1,
      "holds a NUL character, as if part of the file were UTF-16; save all of it as UTF-8",
    );
  }

  function assign(name: string, value: string, line: number, quote: string): void {
    const earlier = assignments.get(name);
    if (earlier) {
      report.warn(
        line,
        () => `${shown(name)} is set twice and overrides line ${earlier.line}; remove one`,
      );
    }
    const literal = quote === "'" || (quote !== "" && !value.includes("$"));
    const previous = earlier && expands && !literal && value.includes("$") ? earlier : undefined;
    const kept = previous ? previous.kept + 1 : 0;
    const assignment = { name: earlier?.name ?? name, line, value, literal, previous, kept };
    if (kept > 2 * MAX_DEPTH) forgetDistant(assignment);
    if (assignments.set(name, assignment).size > MAX_NAMES) {
      throw report.error("holds more than the limit of 100,000 keys");
    }
  }

  let lastDoubtful = -1;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    PLAIN.lastIndex = start;
    const plain = PLAIN.exec(text);
    if (plain) {
      const value = (plain[4] ?? plain[3] ?? plain[2]) as string;
      const quote = plain[4] !== undefined ? "" : plain[3] !== undefined ? "'" : '"';
      assign(plain[1] as string, value, line, quote);
      end = PLAIN.lastIndex - 1;
      continue;
    }
    end = endOfLine(text, start);
    if (start === end || text[start] === "#") continue;

    const head = headAt(text, start, end);
    if (!head || isBase64Tail(text, start, end, lastDoubtful === line - 1)) {
      if (endsLine(text, start)) continue;
      report.warn(
        line,
        "is not an assignment and was skipped; write NAME=value, start a comment with #, " +
          "or quote a value that spans lines",
      );
      lastDoubtful = line;
      continue;
    }

    const name = head[1] as string;
    const { value, quote, doubt, end: valueEnd } = scanValue(text, start + head[0].length, end);
    if (doubt) {
      report.warn(line, () => `${shown(name)} ${doubt}`);
      lastDoubtful = line;
    }
    assign(name, value, line, quote);
    if (valueEnd > end) line += countLineBreaks(text.slice(end, valueEnd));
    end = valueEnd;
  }
  return assignments;
}
