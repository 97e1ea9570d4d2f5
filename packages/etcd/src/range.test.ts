import { expect, test } from "vitest";
import { rangeOf } from "./range.ts";

test.each([
  ["a folder", [0x61, 0x2f], [0x61, 0x2f], [0x61, 0x30]],
  ["the whole store", [], [0], [0]],
  ["a last byte that cannot grow", [0x61, 0xff], [0x61, 0xff], [0x62]],
  ["no byte that can grow", [0xff], [0xff], [0]],
])("the range of %s", (_, prefix, key, end) => {
  expect(rangeOf(Buffer.from(prefix))).toEqual({
    key: Buffer.from(key),
    range_end: Buffer.from(end),
  });
});
