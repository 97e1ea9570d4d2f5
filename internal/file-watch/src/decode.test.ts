import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "./decode.ts";

const origin = "app.yaml";

test("drops the mark, and ends every line with a line feed", () => {
  const text = "\ufeffa\r\nb\rc\r\r\n";
  for (const input of [text, Buffer.from(text), Buffer.from(text, "utf16le")]) {
    expect(decode(input, { origin })).toBe("a\nb\nc\n\n");
  }
});

test("refuses a line that is not UTF-8 where it has no way to warn", () => {
  const bytes = Buffer.from("a\r\nb\rc\n\xe9", "latin1");
  expect(() => decode(bytes, { origin })).toThrow("app.yaml:4: is not UTF-8");
});

test("reads as Windows-1252 exactly the lines that are not UTF-8", () => {
  const byte = fc.constantFrom(0x41, 0x80, 0x9f, 0xa9, 0xbd, 0xbf, 0xc3, 0xe2, 0xef, 0xf0);
  const line = fc.array(byte, { maxLength: 4 }).map((bytes) => Buffer.from([0x61, ...bytes]));
  const alone = (bytes: Buffer) =>
    isUtf8(bytes) ? bytes.toString() : decode(bytes, { origin, encoding: "latin1" });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
      const bytes = Buffer.concat(lines.flatMap((one) => [one, Buffer.from("\r\n")]));
      let first = 0;
      const text = decode(bytes, { origin, warn: (at) => (first = at) });
      expect(text).toBe(lines.map((one) => `${alone(one)}\n`).join(""));
      expect(first).toBe(lines.findIndex((one) => !isUtf8(one)) + 1);
    }),
    { seed: 1252, numRuns: 2000 },
  );
});
