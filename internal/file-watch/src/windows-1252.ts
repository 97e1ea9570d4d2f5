// Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Some releases of Node decode the
// one as the other, which loses the euro sign and typographic quotes.
const DIFFERENT = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const LF = 10;
const CR = 13;

function unitOf(byte: number): number {
  return byte >= 0x80 && byte < 0xa0 ? DIFFERENT.charCodeAt(byte - 0x80) : byte;
}

/** Decodes bytes that are all Windows-1252. */
export function fromWindows1252(bytes: Buffer): string {
  const units = Buffer.alloc(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) units.writeUInt16LE(unitOf(bytes[at] ?? 0), at * 2);
  return units.toString("utf16le");
}

function endOfLine(bytes: Buffer, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
  return end;
}

/**
 * Decodes each line as UTF-8 if it is that, and otherwise as Windows-1252, so that one pasted line
 * does not garble the others. `line` is the first that is not UTF-8, or 0. It makes no string or
 * buffer for a line, since there may be millions.
 */
export function fromMixed(bytes: Buffer): { text: string; line: number } {
  // A line is UTF-8 if decoding and encoding it gives the same bytes.
  const recoded = Buffer.from(bytes.toString());
  const asUtf8 = Array.from({ length: 256 }, (_, byte) =>
    Buffer.from(String.fromCharCode(unitOf(byte))),
  );
  const output = Buffer.alloc(bytes.length * 3);
  let length = 0;
  let first = 0;
  for (let start = 0, twin = 0, line = 1; start < bytes.length; ) {
    const end = endOfLine(bytes, start);
    let isUtf8 = true;
    for (let at = start; isUtf8 && at < end; at++)
      isUtf8 = bytes[at] === recoded[twin + at - start];
    const twinEnd = endOfLine(recoded, twin);
    isUtf8 &&= twinEnd - twin === end - start;
    if (!isUtf8) first ||= line;

    for (let at = start; at <= end && at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (isUtf8 || byte < 0x80) {
        output[length++] = byte;
        continue;
      }
      const parts = asUtf8[byte] as Buffer;
      for (let part = 0; part < parts.length; part++) output[length++] = parts[part] ?? 0;
    }
    if (bytes[end] === LF || bytes[end + 1] !== LF) line++;
    start = end + 1;
    twin = twinEnd + 1;
  }
  return { text: output.toString("utf8", 0, length), line: first };
}
