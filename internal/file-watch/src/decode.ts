import { SourceError } from "@flatpack/core";
import { rewrite } from "./text-builder.ts";
import { fromMixed, fromWindows1252 } from "./windows-1252.ts";

/** Options of `decode`. */
export interface DecodeOptions {
  /** What errors call the file. */
  origin: string;
  /** The encoding of a file that has no byte-order mark. */
  encoding?: string | undefined;
  /** Told the first line that is not UTF-8. Without it, such a file is refused, not guessed at. */
  warn?: ((line: number, doubt: string) => void) | undefined;
}

/** The standard name of an encoding, from any of its labels or Node's `utf16le`. */
function standardName(label: string, origin: string): string {
  try {
    return new TextDecoder(label.replace(/^utf16/i, "utf-16")).encoding;
  } catch {
    const reason = `cannot be read: the encoding ${JSON.stringify(label)} is not known`;
    throw new SourceError(reason, { origin });
  }
}

function encodingOf(bytes: Buffer, { encoding, origin }: DecodeOptions): string | undefined {
  const given = encoding === undefined ? undefined : standardName(encoding, origin);
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|..000000|0000....)/.test(start)) {
    throw new SourceError("is UTF-32 or binary; save it as UTF-8", { origin });
  }
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  if (start.startsWith("efbbbf")) return given && "utf-8";
  // A configuration file starts with an ASCII character, of which UTF-16 makes one byte a zero.
  return given ?? (bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : undefined);
}

function textOf(bytes: Buffer, options: DecodeOptions): string {
  const { origin, warn } = options;
  const encoding = encodingOf(bytes, options);
  if (!encoding) {
    const text = bytes.toString();
    if (!text.includes("\ufffd")) return text;
    const mixed = fromMixed(bytes.subarray(text.startsWith("\ufeff") ? 3 : 0));
    if (!mixed.line) return text;
    if (!warn) {
      throw new SourceError("is not UTF-8; save it as UTF-8", {
        origin: `${origin}:${mixed.line}`,
      });
    }
    warn(
      mixed.line,
      "is not UTF-8, so it and any such line below were read as Windows-1252; " +
        "save the file as UTF-8, or set the encoding option",
    );
    return mixed.text;
  }
  if (encoding === "windows-1252") return fromWindows1252(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new SourceError(`is not valid ${encoding.toUpperCase()}; save it as UTF-8`, { origin });
  }
}

/**
 * The text of a file, with no byte-order mark and with `\n` for every line end. A mark wins over
 * `encoding`, which wins over detection. Throws a `SourceError` for bytes that are not text.
 */
export function decode(input: Uint8Array | string, options: DecodeOptions): string {
  let text =
    typeof input === "string"
      ? input
      : textOf(Buffer.from(input.buffer, input.byteOffset, input.byteLength), options);
  if (text.startsWith("\ufeff")) text = text.slice(1);
  return rewrite(text, "\r", (at) => ["\n", text[at + 1] === "\n" ? 2 : 1]);
}
