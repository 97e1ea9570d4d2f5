import { expect, test } from "vitest";
import { parseDotenv } from "./parse-dotenv.ts";

const text = "NAME=Zoë €🔑\r\nB=2\r\n";
const utf16 = (source: string): Buffer => Buffer.from(source, "utf16le");
const latin1 = (source: string): Buffer => Buffer.from(source, "latin1");

test.for<[string, Uint8Array]>([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", utf16(text)],
  ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(text).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["a part of a Uint8Array", new TextEncoder().encode(`X=1\n${text}`).subarray(4)],
])("detects %s", ([, bytes]) => {
  expect(parseDotenv(bytes)).toEqual({ values: { NAME: "Zoë €🔑", B: "2" }, warnings: [] });
});

test("reads other lines as Windows-1252, and leaves the UTF-8 ones whole", () => {
  const bytes = Buffer.concat([Buffer.from("\ufeffA=é\r\n"), latin1("B=caf\xe9 \x80\x99\x9f\n")]);
  expect(parseDotenv(bytes)).toEqual({
    values: { A: "é", B: "café €™Ÿ" },
    warnings: [expect.stringMatching(/^\.env:2: .*Windows-1252; save the file as UTF-8/)],
  });
});

test("a replacement character that is really there is no doubt", () => {
  expect(parseDotenv(Buffer.from("A=\ufffd"))).toEqual({ values: { A: "\ufffd" }, warnings: [] });
});

test.for<[string, Buffer, string]>([
  ["windows-1251", latin1("A=\xe4\xe0"), "да"],
  ["shift_jis", latin1("A=\x95\x5c"), "表"],
  ["latin1", latin1("A=\xe9\x80"), "é€"],
  ["utf16le", utf16("A=é"), "é"],
  ["windows-1251", Buffer.from("\ufeffA=é"), "é"],
])("takes the encoding %s, unless there is a mark", ([encoding, bytes, A]) => {
  expect(parseDotenv(bytes, { encoding })).toEqual({ values: { A }, warnings: [] });
});

test.for<[string, Buffer, string | undefined]>([
  ["is not valid UTF-8", latin1("A=\xe9"), "utf8"],
  ["is not valid UTF-16LE", utf16("\ufeffA=12").subarray(0, -1), undefined],
  ["is UTF-32", latin1("\xff\xfe\0\0A\0\0\0"), undefined],
  ["is UTF-32", latin1("\0\0\0A"), undefined],
  ['the encoding "morse" is not known', latin1("A=1"), "morse"],
])("refuses with: %s", ([reason, bytes, encoding]) => {
  expect(() => parseDotenv(bytes, { encoding })).toThrow(reason);
});

test("warns when PowerShell has appended UTF-16 to UTF-8", () => {
  const { warnings } = parseDotenv(Buffer.concat([Buffer.from("A=1\n"), utf16("B=2\r\n")]));
  expect(warnings[0]).toMatch(/^\.env:2: .*UTF-16/);
});
