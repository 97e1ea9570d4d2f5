import { SourceError, type Tree } from "@flatpack/core";
import type { Document } from "@flatpack/document-source";
// The build bundles this ES module. The library's main entry is UMD, whose inner `require` calls
// esbuild does not follow, so an app's bundle would fail when it starts.
import { printParseErrorCode, visit } from "jsonc-parser/lib/esm/main.js";

const FAULTS: Record<string, string> = {
  InvalidSymbol: "a key or a text needs double quotes",
  InvalidNumberFormat: "a number is malformed",
  PropertyNameExpected: "a key in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "more follows the end of the document",
  UnexpectedEndOfComment: "a comment is never closed",
  UnexpectedEndOfString: "a closing quote is missing",
  UnexpectedEndOfNumber: "a number is cut short",
  InvalidUnicode: "\\u needs four hexadecimal digits",
  InvalidEscapeCharacter: "a backslash must be doubled, or start an escape",
  InvalidCharacter: "a tab or other control character in quotes must be escaped",
};

const MIB = 1 << 20;

/** The library joins escapes and blanks one by one, at about 32 bytes each, so both are bounded. */
function bounded({ text, name }: Document): string {
  if (text.length <= 2 * MIB) return text;
  let count = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 2)) count++;
  if (count > 1_000_000) {
    throw new SourceError("holds more than the limit of 1,000,000 escapes", { origin: name });
  }
  // A string that holds such a run is still longer than a field takes, so no value changes.
  return text.replace(/[ \t]{64}[ \t]*/g, (blanks) => blanks.slice(0, MIB + 1));
}

/** Reads JSON with comments and trailing commas. The library counts lines from 0. */
export function parseJson(document: Document): Tree | undefined {
  const text = bounded(document);
  const top: Tree[] = [];
  const outer: (Tree[] | Map<string, Tree>)[] = [];
  let members: Tree[] | Map<string, Tree> = top;
  let name = "";

  function add(tree: Tree): void {
    if (Array.isArray(members)) members.push(tree);
    else members.set(name, tree);
  }

  function begin(inner: Tree[] | Map<string, Tree>, line: number): void {
    add(document.collection(inner, line + 1, outer.length));
    outer.push(members);
    members = inner;
  }

  function end(): void {
    members = outer.pop() ?? top;
  }

  // Unlike `parseTree`, a visitor can stop at the first fault, and before deep nesting overflows.
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(property, _offset, _length, line) {
        document.checkNew(members as Map<string, Tree>, property, line + 1);
        name = property;
      },
      onLiteralValue(value: unknown, offset, length, line) {
        if (value === null || typeof value === "string")
          return add(document.scalar(value, line + 1));
        const written = text.slice(offset, offset + length);
        add(document.scalar(written, line + 1, written));
      },
      onError(code, _offset, _length, line, column) {
        const fault = FAULTS[printParseErrorCode(code)] ?? "it is malformed";
        throw document.syntaxError("JSON", fault, line + 1, column + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
