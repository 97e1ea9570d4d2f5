import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { raceSignal } from "./race-signal.ts";

test("settles as the promise does and leaves no listener", async () => {
  const { signal } = new AbortController();
  await expect(raceSignal(Promise.resolve(1), signal)).resolves.toBe(1);
  await expect(raceSignal(Promise.reject("fault"), signal)).rejects.toBe("fault");
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("rejects with the reason of an abort, during or before", async () => {
  const controller = new AbortController();
  const during = raceSignal(new Promise(() => {}), controller.signal);
  controller.abort("stop");
  await expect(during).rejects.toBe("stop");
  await expect(raceSignal(Promise.reject("late"), controller.signal)).rejects.toBe("stop");
});
