import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { sleep } from "./sleep.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("waits its time and leaves no listener", async () => {
  const { signal } = new AbortController();
  const woke = vi.fn();
  sleep(100, signal).then(woke);
  await vi.advanceTimersByTimeAsync(99);
  expect(woke).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(woke).toHaveBeenCalled();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("an abort, during or before, ends the wait and leaves no timer", async () => {
  const controller = new AbortController();
  const during = sleep(100, controller.signal);
  controller.abort();
  await Promise.all([during, sleep(100, controller.signal)]);
  expect(vi.getTimerCount()).toBe(0);
});
