import fc from "fast-check";

const MARKS = [..."'\"`\\$#={}[]()<>|&*_~!:@,;. \t\n\r\0\x1b\x7f\x85\x9b\xa0"];
const INVISIBLE = [..."\u200b\u200d\u2028\u202e\ufeff\u{e0041}", "\ud800", "\udfff"];
const PHRASES = [
  "$A",
  `\${A}`,
  "$'",
  "\\n",
  "\\u0041",
  "\r\n",
  "\nB=1",
  "“x”",
  "C:\\new",
  "😀",
  "é",
];
const MARKUP = ["<b>", "</td>", "&amp;", "[a](b)", "**", "``", "\\|", "www.a.bc", "http://a.bc"];

/** Text that is dense with what .env files, Markdown and terminals take for syntax. */
export const awkwardText: fc.Arbitrary<string> = fc.string({
  maxLength: 10,
  unit: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...MARKS, ...INVISIBLE, ...PHRASES, ...MARKUP) },
    { weight: 1, arbitrary: fc.constantFrom(..."anru0") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", minLength: 1, maxLength: 1 }) },
  ),
});
