import { type Document, MAX_DEPTH, TOO_DEEP } from "@flatpack/document-source";
import {
  Composer,
  type CST,
  type ErrorCode,
  isScalar,
  Lexer,
  type LineCounter,
  type ParsedNode,
  Parser,
} from "yaml";

/** The library holds every token in memory, at about 100 bytes each. */
const MAX_TOKENS = 1_000_000;

/** Quoted and multi-line texts cost more: the library builds them from many small pieces. */
function costOf(lexeme: string): number {
  return lexeme.length > 3 && /^["']|\n/.test(lexeme) ? 1 + (lexeme.length >> 2) : 1;
}

// The library's own messages quote the file.
const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: "a value that starts with * or & needs quotes",
  BAD_DIRECTIVE: "a directive is malformed",
  BAD_DQ_ESCAPE: "a backslash in double quotes must be doubled, or start an escape",
  BAD_INDENT: "the indentation is wrong, or a bracket is never closed",
  BAD_SCALAR_START: "a value that starts with this character needs quotes",
  BLOCK_AS_IMPLICIT_KEY: 'the indentation is wrong, or a value that holds ": " needs quotes',
  BLOCK_IN_FLOW: "a comma or a closing bracket is missing",
  KEY_OVER_1024_CHARS: "a key is longer than 1,024 characters",
  MISSING_CHAR: "a closing quote or bracket, a comma, a colon or a space is missing",
  MULTILINE_IMPLICIT_KEY: "a key needs a colon and a space after it",
  TAB_AS_INDENT: "indent with spaces, not tabs",
  TAG_RESOLVE_FAILED: "a value that starts with ! needs quotes",
};

function isBlank(node: ParsedNode | null): boolean {
  return !node || (isScalar(node) && node.type === "PLAIN" && !node.source && !node.tag);
}

function createComposer(): Composer {
  // With the failsafe schema every scalar stays text. The check for unique keys is quadratic.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  // The library keeps an Error for every fault, which fills the heap for a text that is full of
  // them, and has no option to stop. Only the first is reported, so keep that one alone.
  const report: (...fault: unknown[]) => void = Reflect.get(composer, "onError");
  let hasFailed = false;
  Reflect.set(
    composer,
    "onError",
    (place: unknown, code: string, text: string, isWarning = false) => {
      if (isWarning || hasFailed) return;
      hasFailed = true;
      report(place, code, text);
    },
  );
  return composer;
}

/** The library's syntax tree of the one document in the text that is not empty. */
export function compose(document: Document, lines: LineCounter): ParsedNode | undefined {
  const parser = new Parser(lines.addNewLine);
  const errorAt = (offset: number, reason: string) =>
    document.error(reason, lines.linePos(offset).line);

  // Feeding the parser by hand lets a huge or deep text be refused before it is all in memory.
  function* tokens(): Generator<CST.Token> {
    let count = 0;
    lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(document.text)) {
      count += costOf(lexeme);
      if (count > MAX_TOKENS) {
        throw errorAt(parser.offset, "holds more than the limit of 1,000,000 tokens");
      }
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === "error") return yield* parser.end();
      }
      // The stack also holds the document and the current scalar.
      if (parser.stack.length > MAX_DEPTH + 2) throw errorAt(parser.offset, TOO_DEEP);
    }
    yield* parser.end();
  }

  const composer = createComposer();
  let contents: ParsedNode | undefined;
  for (const part of composer.compose(tokens(), true, document.text.length)) {
    const [error] = part.errors;
    if (error) {
      const fault = FAULTS[error.code] ?? "check the indentation, or put the value in quotes";
      const { line, col } = lines.linePos(error.pos[0]);
      throw document.syntaxError("YAML", fault, line, col);
    }
    if (isBlank(part.contents)) continue;
    if (contents) {
      throw errorAt(part.range[0], "starts a second document; give each a file of its own");
    }
    contents = part.contents ?? undefined;
  }
  return contents;
}
