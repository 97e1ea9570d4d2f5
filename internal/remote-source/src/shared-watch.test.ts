import { expect, test, vi } from "vitest";
import { sharedWatch } from "./shared-watch.ts";

const listeners = () => ({ onChange: vi.fn(), onError: vi.fn() });

test("one watch serves all listeners, ends with the last, and starts again", () => {
  const watch = vi.fn();
  const shared = sharedWatch(watch);
  const [first, second] = [listeners(), listeners()];
  const [leaveFirst, leaveSecond] = [shared.join(first), shared.join(second)];
  expect(watch).toHaveBeenCalledOnce();
  const [all, signal] = watch.mock.lastCall ?? [];
  all.onChange();
  leaveFirst();
  all.onChange();
  expect(first.onChange).toHaveBeenCalledOnce();
  expect(second.onChange).toHaveBeenCalledTimes(2);
  expect(signal.aborted).toBe(false);
  leaveSecond();
  expect(signal.aborted).toBe(true);

  shared.join(listeners());
  leaveSecond();
  expect(watch.mock.lastCall?.[1].aborted).toBe(false);
});

test.each(["onChange", "onError"] as const)("a newcomer hears the last %s", async (report) => {
  const watch = vi.fn();
  const shared = sharedWatch(watch);
  shared.join(listeners());
  watch.mock.lastCall?.[0][report]();
  const [staying, leaving] = [listeners(), listeners()];
  shared.join(staying);
  shared.join(leaving)();
  await Promise.resolve();
  expect(staying[report]).toHaveBeenCalledOnce();
  expect(leaving[report]).not.toHaveBeenCalled();
});
