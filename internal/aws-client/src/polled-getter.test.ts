import { type Getter, Key, objectGetter, type SnapshotOptions } from "@flatpack/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { polledGetter } from "./polled-getter.ts";
import { Refusal } from "./refusal.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const MINUTE = 60_000;
const pass = vi.advanceTimersByTimeAsync;

function start(interval?: number | string) {
  const store = { value: "A" as string | Refusal, reads: [] as number[] };
  const getter = polledGetter({
    caller: "test",
    name: "test",
    client: { place: {}, destroy() {} },
    interval,
    async read() {
      store.reads.push(Date.now());
      if (store.value instanceof Refusal) throw store.value;
      return store.value;
    },
    view: (value) => objectGetter({ value }),
  });
  const [onChange, onError] = [vi.fn(), vi.fn()];
  const stop = getter.watch?.(onChange, onError) as () => void;
  async function load(options?: SnapshotOptions) {
    const view = (await getter.snapshot?.(options)) as Getter;
    const found = await view.get(new Key(["value"]));
    return typeof found === "string" ? found : found?.value;
  }
  return { store, getter, onChange, onError, stop, load };
}

test.each([
  [undefined, MINUTE],
  ["5m", 5 * MINUTE],
  [1000, 1000],
])("with the interval %s, polls are %i ms apart, give or take a tenth", async (interval, wait) => {
  const { store } = start(interval);
  await pass(wait * 60);
  const gaps = store.reads.slice(1).map((at, n) => at - store.reads[n]);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(wait * 0.9 - 1);
  expect(Math.max(...gaps)).toBeLessThanOrEqual(wait * 1.1);
  expect(new Set(gaps).size).toBeGreaterThan(10);
});

test("a poll that finds no change is silent, and a reload uses the poll's read", async () => {
  const { store, onChange, load } = start();
  await load();
  onChange.mockClear();
  await pass(10 * MINUTE);
  expect(onChange).not.toHaveBeenCalled();
  store.value = "B";
  await vi.advanceTimersToNextTimerAsync();
  expect(onChange).toHaveBeenCalledOnce();
  const reads = store.reads.length;
  expect(await load({ reload: true })).toBe("B");
  expect(store.reads).toHaveLength(reads);
});

test("a value that only a load saw is not held for ever", async () => {
  const { store, onChange, load } = start();
  await pass(2 * MINUTE);
  store.value = "B";
  expect(await load()).toBe("B");
  store.value = "A";
  onChange.mockClear();
  await pass(2 * MINUTE);
  expect(onChange).toHaveBeenCalledOnce();
});

test("a later reload reads again until the data has stayed the same", async () => {
  const { store, load } = start();
  await load();
  store.value = "the rest of an import";
  await pass(2000);
  expect(await load({ reload: true })).toBe("the rest of an import");
  await pass(2000);
  await load({ reload: true });
  await pass(20_000);
  await load({ reload: true });
  expect(store.reads).toHaveLength(3);
});

test("an outage is told once, and its end is a change", async () => {
  const { store, onChange, onError, load } = start();
  await load();
  onChange.mockClear();
  store.value = new Refusal("down", "passing");
  await pass(5 * MINUTE);
  expect(onError.mock.calls).toMatchObject([[{ message: "test: down", outage: true }]]);
  await expect(load({ reload: true })).rejects.toThrow("down");
  store.value = "A";
  await pass(2 * MINUTE);
  expect(onChange).toHaveBeenCalledOnce();
});

test("watches share one poll, which ends with the last of them", async () => {
  const { getter, stop } = start();
  const stopOther = getter.watch?.(vi.fn(), vi.fn());
  expect(vi.getTimerCount()).toBe(1);
  stop();
  expect(vi.getTimerCount()).toBe(1);
  stopOther?.();
  expect(vi.getTimerCount()).toBe(0);
});
