import { setTimeout as sleep } from "node:timers/promises";
import { type Getter, Unmarshaller } from "@flatpack/core";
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
}
