import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { type Getter, int, SourceError, Unmarshaller } from "@flatpack/core";
import { Failure } from "@flatpack/remote-source";
import {
  type ConsulServer,
  isAvailable,
  proveLiveReload,
  renderings,
  startConsul,
  startHttp,
  startProxy,
  until,
} from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { watchSuite } from "../../../internal/remote-source/test/watch-suite.ts";
import { answer, contents, during, open, requestsOf } from "../test/fixtures.ts";
import type { Listing } from "./client.ts";
import type { List } from "./read.ts";
import { watch } from "./watch.ts";

/** Watches a source directly, and waits until the watch is in place. */
async function follow(getter: Getter) {
  const onChange = vi.fn();
  const onError = vi.fn();
  getter.watch?.(onChange, onError);
  await until("the watch to start", () => onChange.mock.calls.length);
  return { onChange, onError };
}

describe("on a simulated clock", () => {
  /** Runs the loop for ten seconds against `reply`, and returns when each request was made. */
  async function simulate(reply: (count: number) => Listing) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const times: number[] = [];
    const start = Date.now();
    const list = vi.fn<List>(async () => {
      if (times.push(Date.now() - start) > 5000) controller.abort();
      return reply(times.length);
    });
    const listeners = { onChange: vi.fn(), onError: vi.fn() };
    const controller = new AbortController();
    const running = watch(list, {}, listeners, controller.signal);
    await vi.advanceTimersByTimeAsync(10_000);
    controller.abort();
    await running;
    expect(vi.getTimerCount()).toBe(0);
    return { times, list, ...listeners };
  }

  const listing = (index: number, value: string): Listing => ({
    index,
    items: [{ Key: "a", Value: Buffer.from(value) }],
    isFiltered: false,
  });

  test("a burst passes at once, and a flood is limited", async () => {
    const { times, onChange } = await simulate((count) => listing(count, `${count}`));
    expect(times.slice(0, 10)).toEqual(Array(10).fill(0));
    expect(times.length).toBeGreaterThan(17);
    expect(times.length).toBeLessThan(25);
    expect(onChange).toHaveBeenCalledTimes(times.length);
  });

  test("answers that change nothing are not reported, and are limited too", async () => {
    const { times, onChange } = await simulate((count) => listing(count, "same"));
    expect(onChange).toHaveBeenCalledOnce();
    expect(times.length).toBeLessThan(25);
  });

  test("index 0 is never sent, and the time-out is later than the longest wait", async () => {
    const { list } = await simulate(() => listing(0, "same"));
    const [bounds, blocking] = list.mock.calls[1] ?? [];
    expect(blocking).toEqual({ index: 1, wait: "30s" });
    expect(bounds?.timeout).toBeGreaterThan(30_000 * (1 + 1 / 16));
  });

  test("an outage is reported once, and retried with backoff and jitter", async () => {
    const fail = (): never => {
      throw Object.assign(new Error("down"), { code: "ECONNREFUSED" });
    };
    const { times, onError } = await simulate(fail);
    expect(onError).toHaveBeenCalledOnce();
    expect(times.length).toBeGreaterThan(5);
    expect(times.length).toBeLessThan(13);
    expect((await simulate(fail)).times).not.toEqual(times);
  });

  test("the end of a denial is looked for every second", async () => {
    const { times } = await simulate(() => {
      throw new Failure("access denied");
    });
    expect(Math.max(...times.map((time, at) => time - (times[at - 1] ?? 0)))).toBeLessThan(1002);
  });

  test("after one dropped request it starts over, and reports a possible change", async () => {
    const { list, onChange, onError } = await simulate((count) => {
      if (count === 2) throw new Error("dropped");
      return listing(9, "same");
    });
    const indexes = list.mock.calls.slice(0, 4).map(([, blocking]) => blocking?.index);
    expect(indexes).toEqual([undefined, 9, undefined, 9]);
    expect(onChange).toHaveBeenCalledTimes(2);
    expect(onError).not.toHaveBeenCalled();
  });
});

test("an index that drops on an open connection restarts the query", async () => {
  const queries: string[] = [];
  const { address } = await during(
    startHttp(({ url = "" }, reply) => {
      queries.push(url.replace(/.*recurse=true/, ""));
      if (queries.length === 1) answer(reply, 90, { a: "old" });
      else if (queries.length <= 3) answer(reply, 5, { a: "restored" });
    }),
  );
  const { onChange } = await follow(open({ address }));
  await until("the next blocking query", () => queries.length === 4);
  expect(queries).toEqual([
    "&consistent=1",
    "&index=90&wait=30s",
    "&consistent=1",
    "&index=5&wait=30s",
  ]);
  expect(onChange).toHaveBeenCalledTimes(2);
});

describe("when a load and the watch see different states", () => {
  /** A Consul whose blocking queries answer only when told to, and its loads too after `hold`. */
  async function scripted(first: Record<string, string>) {
    const store = { index: 1, values: first, hold: false };
    const blocked: ServerResponse[] = [];
    const held: (() => void)[] = [];
    const { address } = await during(
      startHttp(({ url }, reply) => {
        const { index, values } = store;
        if (url?.includes("index=")) blocked.push(reply);
        else if (store.hold) held.push(() => answer(reply, index, values));
        else answer(reply, index, values);
      }),
    );
    const getter = open({ address });
    const { onChange } = await follow(getter);
    const write = (values: Record<string, string>) =>
      Object.assign(store, { index: store.index + 1, values });
    async function wake({ index, values } = store) {
      answer(await until("a blocking query", () => blocked.shift()), index, values);
      await until("the next blocking query", () => blocked.length);
    }
    return { getter, onChange, store, held, write, wake };
  }

  test.each<Record<string, string>>([{ flag: "off" }, {}])(
    "a write to %j that only a load saw, and that was undone, is reported",
    async (values) => {
      const { getter, onChange, write, wake } = await scripted(values);
      write({ flag: "on" });
      expect(await contents(getter)).toEqual({ flag: "on" });
      write(values);
      await wake();
      expect(onChange).toHaveBeenCalledTimes(2);
      expect(await contents(getter, { reload: true })).toEqual(values);
    },
  );

  test("a load whose answer arrives after the watch's later one gives the later", async () => {
    const { getter, store, held, write, wake } = await scripted({ flag: "off" });
    write({ flag: "on" }).hold = true;
    const load = contents(getter);
    const release = await until("the load's request", () => held[0]);
    write({ flag: "off" });
    await wake(store);
    release();
    expect(await load).toEqual({ flag: "off" });
  });

  test("a reload does not go back to a listing older than a load's", async () => {
    const { getter, write, wake } = await scripted({ count: "1" });
    await wake();
    const older = { ...write({ count: "2" }) };
    write({ count: "3" });
    await contents(getter);
    await wake(older);
    expect(await contents(getter, { reload: true })).toEqual({ count: "3" });
  });

  test("a later reload asks Consul, since wider ACLs do not wake the watch", async () => {
    const { getter, store } = await scripted({ a: "1" });
    store.values = { a: "1", hidden: "2" };
    await sleep(1100);
    expect(await contents(getter, { reload: true })).toEqual(store.values);
  });
});

test("a denial that follows an outage is reported too", async () => {
  let status = 500;
  const { address } = await during(startHttp((_, reply) => reply.writeHead(status).end()));
  const onError = vi.fn();
  open({ address }).watch?.(vi.fn(), onError);
  await until("the outage", () => onError.mock.calls.length);
  status = 403;
  await until("the denial", () => onError.mock.calls.length === 2);
  expect(onError.mock.calls.map(([error]) => error.outage)).toEqual([true, false]);
});

test("a refusal is a clean SourceError, and does not end the watch", async () => {
  let isRefusing = true;
  const { address } = await during(
    startHttp((_, reply) => (isRefusing ? reply.writeHead(400).end() : answer(reply, 1, {}))),
  );
  const [onChange, onError] = [vi.fn(), vi.fn()];
  open({ address, token: "s3cr3t" }).watch?.(onChange, onError);
  const [error] = await until("the error", () => onError.mock.calls[0]);
  expect(error).toBeInstanceOf(SourceError);
  expect(error.message).toContain(`${address}: HTTP 400`);
  expect(renderings(error)).not.toContain("s3cr3t");
  isRefusing = false;
  await until("the watch to recover", () => onChange.mock.calls.length);
});

describe.skipIf(!(await isAvailable("consul")))("on a real Consul", () => {
  let consul: ConsulServer;
  beforeAll(async () => {
    consul = await startConsul();
  });
  afterAll(() => consul?.stop());

  async function watchCount(prefix: string) {
    const onError = vi.fn();
    const getter = open({ address: consul.address, prefix });
    const unmarshaller = new Unmarshaller(getter, { onWarning() {} });
    const live = await unmarshaller.watch({ count: 0 }, { onChange() {}, onError });
    onTestFinished(async () => live.close());
    const reaches = (count: number) => until(`count ${count}`, () => live.current.count === count);
    return { live, reaches, onError };
  }

  watchSuite(
    () => consul,
    (prefix) => open({ address: consul.address, prefix }),
  );

  test("a reload takes the watch's listing, and watches share one connection", async () => {
    await consul.put({ "shared/a": "1" });
    const proxy = await during(startProxy(consul.port));
    const getter = open({ address: proxy.address, prefix: "shared" });
    const reloads: Promise<unknown>[] = [];
    for (const _ of [1, 2]) {
      getter.watch?.(() => reloads.push(contents(getter, { reload: true })), vi.fn());
    }
    await until("the watches to start", () => reloads.length === 2);
    await consul.put({ "shared/a": "2" });
    await until("the change", () => reloads.length === 4);
    expect(await Promise.all(reloads)).toEqual([{ a: "1" }, { a: "1" }, { a: "2" }, { a: "2" }]);
    expect(requestsOf(proxy).filter((request) => !request.includes("index="))).toHaveLength(1);
    expect(proxy.connections()).toBe(1);
  });

  test("an idle watch holds one blocking query", async () => {
    await consul.put({ "idle/a": "1" });
    const proxy = await during(startProxy(consul.port));
    await follow(open({ address: proxy.address, prefix: "idle" }));
    await until("the blocking query", () => requestsOf(proxy).length === 2);
    await sleep(500);
    expect(requestsOf(proxy)).toHaveLength(2);
  });

  test("writes elsewhere wake an empty prefix, but are not reported", async () => {
    const proxy = await during(startProxy(consul.port));
    const { onChange } = await follow(open({ address: proxy.address, prefix: "empty" }));
    await until("several wakings", async () => {
      await consul.put({ elsewhere: `${Math.random()}` });
      return requestsOf(proxy).length > 4;
    });
    expect(onChange).toHaveBeenCalledOnce();
  });

  test("a first key, a deleted key and a deleted folder all arrive", async () => {
    const { reaches } = await watchCount("deleting");
    await consul.put({ "deleting/count": "1", "deleting/newer": "x" });
    await reaches(1);
    await consul.put({ "deleting/count": null });
    await reaches(0);
    await consul.put({ "deleting/count": "2" });
    await reaches(2);
    await consul.clear("deleting/");
    await reaches(0);
  });

  test("an outage keeps the last good value, and a wiped store's lower index is followed", async () => {
    for (let count = 1; count <= 50; count++) await consul.put({ "wiping/count": `${count}` });
    const { live, reaches, onError } = await watchCount("wiping");
    await consul.kill();
    const [error] = await until("the outage to be reported", () => onError.mock.calls[0]);
    expect(error.message).toContain(consul.address);
    expect(live.current.count).toBe(50);
    await consul.restart({ wipe: true });
    for (const count of [1, 2]) {
      await consul.put({ "wiping/count": `${count}` });
      await reaches(count);
    }
  });

  test("through a kill, a freeze and a restart no pair is mixed and the last write arrives", async () => {
    const seen = await proveLiveReload({
      server: consul,
      prefix: "proof/",
      watch: (see) =>
        new Unmarshaller(open({ address: consul.address, prefix: "proof" })).watch(
          { left: int(), right: int() },
          { onChange: (next) => see(next), onError() {} },
        ),
    });
    expect(seen.length).toBeGreaterThan(3);
  }, 180_000);
});
