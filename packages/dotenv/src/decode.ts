import type { Report } from "./report.ts";

// Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some releases of Node decode the
// one as the other, which loses the euro sign and typographic quotes.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Decodes line by line, so one line pasted in another encoding does not garble the others. */
function fromMixed(bytes: Buffer, report: Report): string {
  const { isUtf8 } = process.getBuiltinModule("node:buffer");
  const latin1 = bytes.toString("latin1");
  let first = -1;
  const text = latin1.replace(/[\x80-\xff][^\r\n]*/g, (rest, at: number) => {
    const part = bytes.subarray(at, at + rest.length);
    if (isUtf8(part)) return part.toString();
    if (first < 0) first = at;
    return fromWindows1252(rest);
  });
  if (first >= 0) {
    report.warn(
      latin1.slice(0, first).split(/\r\n?|\n/).length,
      "is not UTF-8, so it and any such line below were read as Windows-1252; " +
        "save the file as UTF-8, or set the encoding option",
    );
  }
  return text;
}

/** The standard name of an encoding, from any of its labels or Node's `utf16le`. */
function standardName(label: string, report: Report): string {
  try {
    return new TextDecoder(label.replace(/^utf16/i, "utf-16")).encoding;
  } catch {
    throw report.error(`cannot be read: the encoding ${JSON.stringify(label)} is not known`);
  }
}

function encodingOf(bytes: Buffer, label: string | undefined, report: Report): string | undefined {
  const given = label === undefined ? undefined : standardName(label, report);
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|..000000|0000....)/.test(start)) {
    throw report.error("is UTF-32 or binary; save it as UTF-8");
  }
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  if (start.startsWith("efbbbf")) return given && "utf-8";
  // The first character of a .env file is ASCII, of which UTF-16 makes one byte a zero.
  return given ?? (bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : undefined);
}

/** The text of a file. A byte-order mark wins over `label`, which wins over detection. */
export function decode(input: Uint8Array, label: string | undefined, report: Report): string {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const encoding = encodingOf(bytes, label, report);
  if (!encoding) {
    const text = bytes.toString();
    if (!text.includes("\ufffd")) return text;
    return fromMixed(bytes.subarray(text.startsWith("\ufeff") ? 3 : 0), report);
  }
  if (encoding === "windows-1252") return fromWindows1252(bytes.toString("latin1"));
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw report.error(`is not valid ${encoding.toUpperCase()}; save it as UTF-8`);
  }
}
