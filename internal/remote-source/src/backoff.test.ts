import { afterEach, expect, test, vi } from "vitest";
import { backoff } from "./backoff.ts";

afterEach(() => vi.restoreAllMocks());

test.each([
  { random: 0, waits: [25, 50, 100, 500, 500] },
  { random: 1, waits: [50, 100, 200, 1000, 1000] },
])("doubles up to the ceiling when the jitter is $random", ({ random, waits }) => {
  vi.spyOn(Math, "random").mockReturnValue(random);
  expect([1, 2, 3, 6, 5000].map((failures) => backoff(failures))).toEqual(waits);
});

test("takes its own first wait and ceiling", () => {
  vi.spyOn(Math, "random").mockReturnValue(1);
  expect([1, 2, 3].map((count) => backoff(count, { first: 10, max: 30 }))).toEqual([10, 20, 30]);
});
