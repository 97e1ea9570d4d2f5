import { describe, expect, test } from "vitest";
import { FORMATS } from "../test/formats.ts";
import { inline, refusalOf } from "../test/load.ts";

describe.for(FORMATS)("$format", ({ getter, text }) => {
  const withValue = (value) =>
    getter(inline(text({ first: 1, second: "?" }).replace('"?"', value)));
  const nested = (levels) => withValue(`${"[".repeat(levels - 1)}1${"]".repeat(levels - 1)}`);

  test("32 levels are read", () => expect(() => nested(32).snapshot()).not.toThrow());

  test.for([33, 20_000])("%i levels are refused", (levels) => {
    expect(refusalOf(nested(levels))).toMatchObject({
      name: "SourceError",
      message: "app doc:2: is nested deeper than the limit of 32 levels",
    });
  });

  const sample = text({ first: 1, second: 2, third: 3 });
  test.for([
    ["is a Markdown fence", 1, `\`\`\`\n${sample}\`\`\`\n`],
    ["marks a merge conflict", 2, sample.replace("\n", "\n<<<<<<< HEAD\n")],
    ["has a no-break or wide space", 2, sample.replace(" 2", "\u00a02")],
    ["has curly quotes", 2, sample.replace("2", "\u201ca: b\u201d")],
  ])("a syntax error says that the line %s", ([leftover, line, content]) => {
    const { origin, reason } = refusalOf(getter(inline(content)));
    expect(origin).toBe(`app doc:${line}`);
    expect(reason).toContain(`(the line ${leftover})`);
  });

  test("too many values are refused", () => {
    expect(refusalOf(withValue(`[${"1,".repeat(400_000)}1]`)).message).toMatch(
      /^app doc:2: holds more than the limit of [\d,]+ (values|tokens)$/,
    );
  });
});
