import { setTimeout as sleep } from "node:timers/promises";
import { chain, type Getter, Unmarshaller, wrap } from "@flatpack/core";
import type { Store } from "@flatpack/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";

/** What a watch must do on any real store. `open` gives a source that the test closes. */
export function watchSuite(server: () => Store, open: (prefix: string) => Getter): void {
  async function watch<T extends object>(getter: Getter, shape: T, options = {}) {
    const [onChange, onError] = [vi.fn(), vi.fn()];
    const unmarshaller = new Unmarshaller(getter, { onWarning() {} });
    const live = await unmarshaller.watch(shape, { onChange, onError, ...options });
    onTestFinished(() => live.close());
    const reaches = (expected: object) =>
      vi.waitFor(() => expect(live.current).toEqual(expected), 20_000);
    return { unmarshaller, live, reaches, onChange, onError };
  }

  /** Middleware that does not say that a load is a reload. */
  function forgetful(getter: Getter): Getter {
    return {
      ...getter,
      snapshot: (options) => getter.snapshot?.({ ...options, reload: false }) as Promise<Getter>,
    };
  }

  test("ten watchers all end on the last of 80 flips", async () => {
    await server().put({ "flips/flag": "off" });
    const watchers = await Promise.all(
      Array.from({ length: 10 }, (_, at) =>
        watch(at % 2 ? open("flips") : forgetful(open("flips")), { flag: "" }),
      ),
    );
    for (const last of ["on", "off"]) {
      for (let flip = 0; flip < 40; flip++) {
        await server().put({ "flips/flag": flip % 2 ? "off" : "on" });
      }
      await server().put({ "flips/flag": last });
      for (const { reaches } of watchers) await reaches({ flag: last });
    }
    expect(watchers.flatMap(({ onError }) => onError.mock.calls)).toEqual([]);
  });

  test("steady writes cause a burst of reports and then one a second, and the last arrives", async () => {
    await server().put({ "steady/count": "0" });
    const getter = open("steady");
    const start = performance.now();
    const onChange = vi.fn();
    getter.watch?.(onChange, vi.fn());
    const { reaches } = await watch(getter, { count: 0 });
    for (let count = 1; count <= 100; count++) {
      await server().put({ "steady/count": `${count}` });
      await sleep(10);
    }
    await reaches({ count: 100 });
    expect(onChange.mock.calls.length).toBeLessThan(12 + (performance.now() - start) / 900);
  });

  test("a one-off load beside a watch reads afresh, even while the watch is slowed", async () => {
    await server().put({ "fresh/count": "0" });
    const { unmarshaller } = await watch(open("fresh"), { count: 0 });
    for (let count = 1; count <= 30; count++) {
      await server().put({ "fresh/count": `${count}` });
      expect(await unmarshaller.unmarshal({ count: 0 })).toEqual({ count });
    }
  });

  test("deleting the prefix and importing it key by key is one change", async () => {
    const keys = Array.from({ length: 15 }, (_, at) => `key${at}`);
    const all = (value: string) => Object.fromEntries(keys.map((key) => [key, value]));
    await server().put(Object.fromEntries(keys.map((key) => [`import/${key}`, "old"])));
    const { reaches, onChange, onError } = await watch(open("import"), all("default"));
    await server().clear("import/");
    // In all it takes longer than the quiet time, and runs into the rate limit.
    for (const key of keys) {
      await server().put({ [`import/${key}`]: "new" });
      await sleep(150);
    }
    await reaches(all("new"));
    expect(onChange).toHaveBeenCalledOnce();
    expect(onError).not.toHaveBeenCalled();
  });

  test("a wiped prefix keeps the last configuration, unless the watch has allowEmpty", async () => {
    const shape = { required: false, limit: 0 };
    await server().put({ "wipe/required": "true", "wipe/limit": "1" });
    const careful = await watch(open("wipe"), shape);
    const allowing = await watch(open("wipe"), shape, { allowEmpty: true });
    await server().clear("wipe/");
    await allowing.reaches(shape);
    await vi.waitFor(() => expect(careful.onError).toHaveBeenCalled(), 20_000);
    expect(careful.live.current).toEqual({ required: true, limit: 1 });

    await server().put({ "wipe/required": "true", "wipe/limit": "2" });
    await careful.reaches({ required: true, limit: 2 });
    expect(careful.onChange).toHaveBeenCalledOnce();
    expect(allowing.onError).not.toHaveBeenCalled();
  });

  test("deleting the only key brings back the default", async () => {
    await server().put({ "only/limit": "1" });
    const { reaches, onError } = await watch(open("only"), { limit: 0 });
    await server().put({ "only/limit": null });
    await reaches({ limit: 0 });
    expect(onError).not.toHaveBeenCalled();
  });

  test.each<[string, (getter: Getter) => Getter]>([
    ["directly", (getter) => getter],
    [
      "through middleware",
      (getter) => chain(wrap(getter, { get: (key, hints, next) => next(key, hints) })),
    ],
  ])("closing an Unmarshaller leaves another's watch on a source shared %s", async (_, around) => {
    await server().put({ "both/count": "1" });
    const getter = open("both");
    const first = await watch(around(getter), { count: 0 });
    const second = await watch(around(getter), { count: 0 });
    await first.unmarshaller.close();
    await new Unmarshaller(around(getter)).close();
    await server().put({ "both/count": "2" });
    await second.reaches({ count: 2 });
    expect(first.onChange).not.toHaveBeenCalled();
    expect(second.onError).not.toHaveBeenCalled();
  });
}
