import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { throttle } from "./rate-limit.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function flood(call: () => void, milliseconds: number): Promise<void> {
  for (let time = 0; time < milliseconds; time += 10) {
    call();
    await vi.advanceTimersByTimeAsync(10);
  }
}

test("lets a burst through, slows to one a second, and keeps the last call", async () => {
  const callback = vi.fn();
  const call = throttle(callback, new AbortController().signal);
  await flood(call, 100);
  expect(callback).toHaveBeenCalledTimes(10);

  await flood(call, 20_000);
  expect(callback.mock.calls.length).toBeGreaterThan(27);
  expect(callback.mock.calls.length).toBeLessThan(35);

  call();
  callback.mockClear();
  await vi.advanceTimersByTimeAsync(3000);
  expect(callback).toHaveBeenCalledOnce();
  call();
  expect(callback).toHaveBeenCalledTimes(2);
});

test("an abort drops the call that waits, and its timer", async () => {
  const [callback, controller] = [vi.fn(), new AbortController()];
  await flood(throttle(callback, controller.signal), 200);
  callback.mockClear();
  controller.abort();
  expect(vi.getTimerCount()).toBe(0);
  await vi.advanceTimersByTimeAsync(2000);
  expect(callback).not.toHaveBeenCalled();
});
