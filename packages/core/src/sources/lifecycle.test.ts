import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { liveSource, pass, watching } from "../../test/live-source.ts";
import { never } from "../../test/loading.ts";
import { chain, objectGetter, prefixed, Unmarshaller, wrap } from "../index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const passOn = { get: (key, options, next) => next(key, options) };
const ways = Object.entries({
  directly: (source) => source,
  "in a chain": (source) => chain(objectGetter({}), source),
  "under a prefix": (source) => prefixed(source, "APP"),
  "through middleware": (source) => wrap(source, passOn),
  "through all three": (source) => wrap(chain(prefixed(source, "APP")), passOn),
});

describe.each(ways)("a source that is watched %s", (_, around) => {
  test.each(ways)("outlives an Unmarshaller that reads it %s", async (_, other) => {
    const source = liveSource({});
    const staying = await watching(around(source), { n: 0 });
    const leaving = await watching(other(source), { n: 0 });
    await leaving.unmarshaller.close();
    await new Unmarshaller(other(source)).close();
    source.write({ N: 1, APP_N: 1 });
    await pass(10);
    expect([staying.changes, staying.errors, leaving.changes]).toEqual([[{ n: 1 }], [], []]);
    expect([source.listeners.size, source.close.mock.calls.length]).toEqual([1, 0]);

    await staying.watcher.close();
    expect(source.close).toHaveBeenCalledOnce();
  });

  test("stays open for a watch even if it has no watch itself", async () => {
    const [fixed, live] = [{ ...liveSource({ N: 1, APP_N: 1 }), watch: undefined }, liveSource({})];
    const { watcher, changes } = await watching(chain(around(fixed), live), { n: 0, m: 0 });
    await new Unmarshaller(around(fixed)).close();
    live.write({ M: 2 });
    await pass(10);
    expect(changes).toEqual([{ n: 1, m: 2 }]);
    await watcher.close();
    expect(fixed.close).toHaveBeenCalledOnce();
  });

  test("is closed once, by its only Unmarshaller and not by the end of a watch", async () => {
    const source = liveSource({});
    const { watcher, unmarshaller } = await watching(around(source), { n: 0 });
    await watcher.close();
    expect(source.close).not.toHaveBeenCalled();
    await unmarshaller.watch({ n: 0 });
    await unmarshaller.close();
    expect([source.listeners.size, source.close.mock.calls.length]).toEqual([0, 1]);
  });
});

test("shared middleware keeps what it holds until the last watch ends", async () => {
  const close = vi.fn();
  const getter = wrap(liveSource({}), { ...passOn, close });
  const [first, second] = [await watching(getter, { n: 0 }), await watching(getter, { n: 0 })];
  await first.unmarshaller.close();
  expect(close).not.toHaveBeenCalled();
  await second.watcher.close();
  expect(close).toHaveBeenCalledOnce();
});

test("a source that nobody else watches is closed at once", async () => {
  const [own, shared] = [liveSource({}), liveSource({})];
  await watching(shared, { n: 0 });
  await new Unmarshaller(chain(own, shared)).close();
  expect([own.close.mock.calls.length, shared.close.mock.calls.length]).toEqual([1, 0]);
});

test("a watch that fails to start holds no source open", async () => {
  const [first, last] = [liveSource({}), liveSource({})];
  const broken = {
    ...liveSource({}),
    watch() {
      throw new Error("cannot watch");
    },
  };
  await expect(watching(chain(first, broken, last), { n: 0 })).rejects.toThrow("cannot watch");
  for (const source of [first, broken, last]) {
    await new Unmarshaller(source).close();
    expect(source.close).toHaveBeenCalledOnce();
  }
});

test("a source whose watch never stops is closed all the same", async () => {
  const source = { ...liveSource({}), watch: () => never };
  const { unmarshaller } = await watching(chain(source), { n: 0 });
  await Promise.all([unmarshaller.close(), pass(600)]);
  expect(source.close).toHaveBeenCalledOnce();
});
