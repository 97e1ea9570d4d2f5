import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { never, rejectionOf } from "../../test/loading.ts";
import {
  chain,
  custom,
  duration,
  int,
  list,
  map,
  objectGetter,
  optional,
  prefixed,
  secret,
  string,
  transform,
  Unmarshaller,
  url,
  wrap,
} from "../index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());
const settle = (ms = 50) => vi.advanceTimersByTimeAsync(ms);

/** A source that the test writes to. A snapshot takes 10 ms to arrive. */
function store(values) {
  const source = {
    name: "store",
    isDown: false,
    loads: 0,
    open: 0,
    mostOpen: 0,
    stop: vi.fn(),
    get: () => undefined,
    async snapshot({ warn }) {
      const view = objectGetter(values).snapshot();
      source.loads++;
      source.mostOpen = Math.max(source.mostOpen, ++source.open);
      await new Promise((resolve) => setTimeout(resolve, 10));
      source.open--;
      if (source.isDown) throw new Error("refused");
      if (values.ODD) warn("odd line");
      return view;
    },
    watch(onChange, onError) {
      source.write = (changes) => {
        Object.assign(values, changes);
        onChange();
      };
      source.fail = onError;
      return source.stop;
    },
  };
  return source;
}

async function start(shape, values, options = {}, around = (getter) => getter) {
  const source = store(values);
  const [onChange, onError, onWarning] = [vi.fn(), vi.fn(), vi.fn()];
  const unmarshaller = new Unmarshaller(around(source), { onWarning });
  const starting = unmarshaller.watch(shape, { onChange, onError, ...options });
  await settle();
  return { source, onChange, onError, onWarning, unmarshaller, watcher: await starting };
}

test("a change builds a new object and names the changed keys, secrets included", async () => {
  const shape = { db: { host: string(), password: secret() }, n: 1 };
  const around = (getter) =>
    chain(
      prefixed(wrap(getter, { get: (key, options, next) => next(key, options) }), "APP"),
      objectGetter({}),
    );
  const { source, watcher, onChange } = await start(
    shape,
    { APP_DB_HOST: "a", APP_DB_PASSWORD: "x" },
    {},
    around,
  );
  const first = watcher.current;
  source.write({ APP_DB_PASSWORD: "y", APP_N: "2" });
  await settle();
  expect(onChange).toHaveBeenCalledOnce();
  const [next, previous, keys] = onChange.mock.calls[0];
  expect([next === watcher.current, previous === first]).toEqual([true, true]);
  expect(keys.map(String)).toEqual(["db.password", "n"]);
  expect([first.db.password.reveal(), next.db.password.reveal()]).toEqual(["x", "y"]);
});

class Opaque {
  #text: string;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}

test.each([
  ["the same duration", () => duration(), { A: "60s" }, { A: "1m" }, []],
  ["the default, spelled out", () => list(int(), { default: [1] }), {}, { A_0: "1" }, []],
  ["a map in another order", () => map(int()), { A: "x:1,y:2" }, { A: "y:2,x:1" }, []],
  ["a key that no field reads", () => 1, {}, { B: "1" }, []],
  ["a secret in an item", () => list({ s: secret() }), { A_0_S: "x" }, { A_0_S: "y" }, ["a"]],
  ["a removed entry", () => map(int()), { A_X: "1", A_Y: "2" }, { A_Y: undefined }, ["a"]],
  [
    "an opaque value",
    () => list(custom((text) => new Opaque(text))),
    { A: "x" },
    { A: "y" },
    ["a"],
  ],
  ["a group that appears", () => optional({ b: 1, c: 2 }), {}, { A_B: "1" }, ["a.b", "a.c"]],
  [
    "what a hook read",
    () => ({ unmarshalFrom: (reader) => reader.get("b") }),
    { A_B: "1" },
    { A_B: "2" },
    ["a.b"],
  ],
])("%s changes %j", async (_, field, before, change, expected) => {
  const { source, onChange, onError } = await start({ a: field() }, before);
  source.write(change);
  await settle();
  expect(onChange.mock.calls.flatMap(([, , keys]) => keys.map(String))).toEqual(expected);
  expect([source.loads, onError.mock.calls]).toEqual([2, []]);
});

test("a bad edit or failed validate() keeps the last good configuration, and is told once", async () => {
  const shape = {
    a: int(),
    validate() {
      return this.a < 0 && new Error("negative");
    },
  };
  const { source, watcher, onError } = await start(shape, { A: "1" });
  for (const A of ["x", "-1"]) {
    source.write({ A });
    await settle(60_000);
    expect(watcher.current.a).toBe(1);
  }
  expect(onError.mock.calls.map(([error]) => error.errors[0].name)).toEqual([
    "BadValue",
    "Invalid",
  ]);
  source.write({ A: "2" });
  await settle();
  expect(watcher.current.a).toBe(2);
});

test("a failed reload is tried again with backoff though no write follows", async () => {
  const { source, watcher, onWarning } = await start({ a: 0 }, {}, { onError: undefined });
  source.isDown = true;
  source.write({ A: "1" });
  await settle(60_000);
  expect(source.loads).toBeLessThan(35);
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining("refused")]]);
  source.isDown = false;
  await settle(5100);
  expect(watcher.current.a).toBe(1);
  expect(vi.getTimerCount()).toBe(0);
});

test("a write during the first load is not lost", async () => {
  const source = store({});
  const starting = new Unmarshaller(source).watch({ a: 0 });
  source.write({ A: "1" });
  await settle();
  expect((await starting).current.a).toBe(1);
});

test("a burst is coalesced, reloads never overlap or go back, and the last write arrives", async () => {
  const { source, onChange } = await start({ a: 0 }, {});
  for (let A = 1; A <= 100; A++) {
    source.write({ A });
    await settle(1);
  }
  await settle();
  const seen = onChange.mock.calls.map(([next]) => next.a);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([seen.at(-1), source.mostOpen, seen.length < 20]).toEqual([100, 1, true]);
});

test("callbacks that throw or reject do not end the watch", async () => {
  const onChange = vi.fn(() => Promise.reject(new Error("first")));
  const onError = vi.fn(() => {
    throw new Error("second");
  });
  const { source, watcher, onWarning } = await start({ a: 0 }, {}, { onChange, onError });
  for (const A of [1, 2]) {
    source.write({ A });
    await settle();
  }
  expect([watcher.current.a, onError.mock.calls[0][0].message]).toEqual([2, "first"]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining("second"));
});

test("a source's outage goes to onError, and a standing warning is told once", async () => {
  const { source, onError, onWarning } = await start({ a: 0 }, { ODD: 1 });
  source.fail(new Error("lost"));
  source.write({ A: 1 });
  await settle();
  expect([onError.mock.calls[0][0].message, onWarning.mock.calls]).toEqual([
    "lost",
    [["odd line"]],
  ]);
});

test.each([
  ["close()", ({ watcher }) => watcher.close()],
  ["disposal", ({ watcher }) => watcher[Symbol.asyncDispose]()],
  ["the unmarshaller's close()", ({ unmarshaller }) => unmarshaller.close()],
  ["an abort", (_, controller) => controller.abort()],
])("after %s in mid-reload nothing fires and nothing is left", async (_, end) => {
  const controller = new AbortController();
  const started = await start({ a: 0 }, {}, { signal: controller.signal });
  const { source, watcher, onChange, onError } = started;
  source.write({ A: 1 });
  await settle(5);
  await end(started, controller);
  source.write({ A: 2 });
  source.fail(new Error("late"));
  await settle();
  await watcher.close();
  expect([watcher.current.a, onChange.mock.calls, onError.mock.calls]).toEqual([0, [], []]);
  expect([source.stop.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test("close() does not hang on a source that never stops", async () => {
  const { source, watcher } = await start({ a: 0 }, {});
  source.stop.mockImplementation(never);
  const closing = watcher.close();
  await settle(600);
  await expect(closing).resolves.toBeUndefined();
});

test("a bad first load rejects and stops watching", async () => {
  const source = store({});
  const outcome = rejectionOf(new Unmarshaller(source).watch({ a: int() }));
  await settle();
  expect((await outcome).errors[0].name).toBe("Missing");
  expect(source.stop).toHaveBeenCalledOnce();
});

test("watching sources that cannot change is an error", async () => {
  await expect(new Unmarshaller(chain(objectGetter({}))).watch({ a: 1 })).rejects.toThrow(
    "cannot be watched",
  );
});

const takingFirst = () => ({
  hosts: list(string()),
  validate() {
    this.hosts.shift();
  },
});

test.each([
  [
    "a transform",
    { a: transform(url(), (address) => Object.assign(address, { password: "" }).href) },
    ["A", "pg://u:old@h", "pg://u:new@h"],
  ],
  ["validate()", takingFirst(), ["HOSTS", "a,z", "b,z"]],
  ["an item's validate()", { a: list(takingFirst()) }, ["A_0_HOSTS", "a,z", "b,z"]],
])("a change is seen though %s removes it from the value", async (_, shape, [name, old, next]) => {
  const { source, onChange } = await start(shape, { [name]: old });
  source.write({});
  await settle();
  expect(onChange).not.toHaveBeenCalled();
  source.write({ [name]: next });
  await settle();
  expect(onChange).toHaveBeenCalledOnce();
});

test("a key that a hook reads as two types is compared as both", async () => {
  async function unmarshalFrom(reader) {
    this.text = await reader.get("n");
    this.number = (await reader.unmarshal({ n: int() })).n;
  }
  const { source, watcher } = await start({ unmarshalFrom }, { N: "01" });
  source.write({ N: "1" });
  await settle();
  expect(watcher.current.text).toBe("1");
});
