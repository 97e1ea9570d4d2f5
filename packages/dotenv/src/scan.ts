import { MAX_NAMES } from "./limits.ts";
import type { Report } from "./report.ts";
import { endOfLine, scanValue } from "./scan-value.ts";

/** One `NAME=value`. Expansion updates `value`, `sensitive` and `used`. */
export interface Assignment {
  readonly name: string;
  readonly line: number;
  /** The quotes rule out expansion. */
  readonly literal: boolean;
  /** The assignment of this name further up in the file. */
  readonly previous: Assignment | undefined;
  value: string;
  sensitive?: boolean;
  used?: boolean;
}

// A whole line that leaves nothing to decide: no escape, no doubt, no line break in the value.
// Most lines are such, and one match is much cheaper than the general way while the code is cold.
const PLAIN =
  /(?:export )?([\w.-]+)=(?:"([^"\\\n]*)"|'([^'\\\n]*)'|([\w/][!"$-~]*))(?: +#[^\n]*)?\n/y;
// [^\S\n] is a blank: white space that does not end the line.
const HEAD = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))[^\S\n]*/y;
// Tried only on lines that the first does not match, so most files never pay for compiling it.
const UNICODE_HEAD = String.raw`[^\S\n]*(?:export[^\S\n]+)?([\w.\p{L}\p{M}\p{N}-]{1,1000})(?:[^\S\n]*=|:(?=[^\S\n]))[^\S\n]*`;
let unicodeHead: RegExp | undefined;

function headAt(text: string, start: number, end: number): RegExpExecArray | null {
  HEAD.lastIndex = start;
  const head = HEAD.exec(text);
  if (head || !/[^\0-\x7f]/.test(text.slice(start, end))) return head;
  unicodeHead ??= new RegExp(UNICODE_HEAD, "uy");
  unicodeHead.lastIndex = start;
  return unicodeHead.exec(text);
}

/** The padded last line of an unquoted key reads as `NAME=`, and names are shown in reports. */
function isBase64Tail(line: string): boolean {
  const text = /^\s*([a-zA-Z\d]+={1,2})["'`]?\s*$/.exec(line)?.[1] ?? "";
  return text.length % 4 === 0 && /[a-z]/.test(text) && /[A-Z]/.test(text);
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The last assignment of each name, in one pass over the text. */
export function scan(text: string, report: Report): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    report.warn(
      countLineBreaks(text.slice(0, nul)) + 1,
      "holds a NUL character, as if part of the file were UTF-16; save all of it as UTF-8",
    );
  }

  function assign(name: string, value: string, line: number, literal: boolean): void {
    const previous = assignments.get(name);
    if (previous) {
      report.warn(line, `${name} is set twice and overrides line ${previous.line}; remove one`);
    }
    if (assignments.set(name, { name, line, literal, previous, value }).size > MAX_NAMES) {
      throw report.error("holds more than the limit of 100,000 keys");
    }
  }

  let lastDoubtful = -1;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    PLAIN.lastIndex = start;
    const plain = PLAIN.exec(text);
    if (plain) {
      const value = (plain[4] ?? plain[3] ?? plain[2]) as string;
      assign(plain[1] as string, value, line, plain[3] !== undefined);
      end = PLAIN.lastIndex - 1;
      continue;
    }
    end = endOfLine(text, start);
    if (start === end || text[start] === "#") continue;

    const head = headAt(text, start, end);
    if (!head || (lastDoubtful === line - 1 && isBase64Tail(text.slice(start, end)))) {
      if (/^\s*(?:#|$)/.test(text.slice(start, end))) continue;
      report.warn(
        line,
        "is not an assignment and was skipped; write NAME=value, start a comment with #, " +
          "or quote a value that spans lines",
      );
      lastDoubtful = line;
      continue;
    }

    const name = head[1] as string;
    const { value, literal, doubt, end: valueEnd } = scanValue(text, start + head[0].length, end);
    if (doubt) {
      report.warn(line, `${name} ${doubt}`);
      lastDoubtful = line;
    }
    assign(name, value, line, literal);
    if (valueEnd > end) line += countLineBreaks(text.slice(end, valueEnd));
    end = valueEnd;
  }
  return assignments;
}
