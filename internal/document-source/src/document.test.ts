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

  test("too many values are refused", () => {
    expect(refusalOf(withValue(`[${"1,".repeat(400_000)}1]`)).message).toMatch(
      /^app doc:2: holds more than the limit of [\d,]+ (values|tokens)$/,
    );
  });
});
