import { getEventListeners } from "node:events";
import { afterEach, expect, describe as suite, test, vi } from "vitest";
import {
  lines,
  load,
  loadAsync,
  never,
  problems,
  rejectionOf,
  sources,
} from "../../test/loading.ts";
import {
  BadValue,
  int,
  Key,
  list,
  map,
  objectGetter,
  optional,
  SourceError,
  string,
  Unmarshaller,
} from "../index.ts";

afterEach(() => vi.useRealTimers());

const manyFields = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, int()]));
const boom = () => {
  throw new Error("refused");
};

suite("a failed source", () => {
  const shape = {
    a: 1,
    b: string(),
    c: optional(int()),
    d: list(int()),
    e: map(int()),
    validate: boom,
  };

  test.each([
    ["get throws", { get: boom }],
    ["get rejects", { get: async () => boom() }],
    ["snapshot throws", { get: () => undefined, snapshot: boom }],
    ["snapshot rejects", { get: () => undefined, snapshot: async () => boom() }],
    ["keys rejects", { get: () => undefined, keys: async () => boom() }],
  ])("fails the load once, by name, when %s", async (_, source) => {
    const error = await rejectionOf(loadAsync(shape, { name: "store", ...source }, {}));
    expect(lines(error)).toEqual(["SourceError: store: refused"]);
    expect(error.errors[0].cause.message).toBe("refused");
  });

  test("is reported beside other failures and bad values", () => {
    const down = (name) => ({ name, get: boom, snapshot: boom });
    expect(problems({ a: 1 }, down("x"), down("y"), { A: "b" })).toEqual([
      "SourceError: x: refused",
      "SourceError: y: refused",
      'BadValue: A "b" is not a number (s2)',
    ]);
  });

  test("can fail single keys instead", () => {
    const get = (key) => {
      throw new (key.asEnv() === "A" ? BadValue : SourceError)("is locked", { key });
    };
    expect(problems({ a: 1, b: optional(int()) }, { name: "store", get })).toEqual([
      "BadValue: A is locked (store)",
      "SourceError: B is locked (store)",
    ]);
  });

  test("that fails every key ends the search for items", () => {
    const get = (key) => {
      throw new SourceError("is locked", { key });
    };
    expect(problems({ a: list(int()) }, { name: "store", get })).toEqual([
      "SourceError: A is locked (store)",
    ]);
  });

  test("that answers with something other than text is refused", () => {
    expect(problems({ a: 1 }, { name: "store", get: () => 5 })[0]).toContain(
      "get() must return a string",
    );
  });
});

suite("the time-out", () => {
  async function timedOut(shape, getter) {
    vi.useFakeTimers();
    const outcome = rejectionOf(new Unmarshaller(getter).unmarshal(shape));
    await vi.advanceTimersByTimeAsync(10_100);
    expect(vi.getTimerCount()).toBe(0);
    return lines(await outcome);
  }

  test.each(["get", "snapshot", "keys"])(
    "holds against a %s that never answers",
    async (member) => {
      const slow = { name: "slow", get: () => undefined, [member]: never };
      expect(await timedOut({ ...manyFields(100), m: map(int()) }, sources({}, slow))).toEqual([
        "SourceError: slow: timed out after 10000 ms",
      ]);
    },
  );

  test.each(["validate", "unmarshalFrom"])("holds against a %s() that never ends", async (hook) => {
    expect(await timedOut({ a: { [hook]: never } }, sources())).toEqual([
      `Invalid: A ${hook}() timed out after 10000 ms`,
    ]);
  });

  test("lets a source say what it was waiting for", async () => {
    const snapshot = ({ signal, deadline }) => {
      expect(deadline - Date.now()).toBe(10_000);
      return new Promise((_, reject) => {
        signal.addEventListener("abort", () =>
          reject(new SourceError("connection refused", { origin: "db:1" })),
        );
      });
    };
    expect(await timedOut({ a: 1 }, { get: never, snapshot })).toEqual([
      "SourceError: db:1: connection refused",
    ]);
  });

  test("leaves no timer or listener behind a good load, and may be infinite", async () => {
    vi.useFakeTimers();
    const { signal } = new AbortController();
    const get = () => new Promise((resolve) => setTimeout(resolve, 60_000, "1"));
    const loading = new Unmarshaller({ get }, { timeout: Infinity }).unmarshal(
      { a: 0 },
      { signal },
    );
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await loading).toEqual({ a: 1 });
    expect([vi.getTimerCount(), getEventListeners(signal, "abort").length]).toEqual([0, 0]);
  });

  test.each([0, -1, Number.NaN, "5s"])("cannot be %j", (timeout) => {
    expect(() => new Unmarshaller(sources(), { timeout })).toThrow(RangeError);
  });
});

suite("an AbortSignal", () => {
  test("ends a load whose source ignores it, and reaches the source", async () => {
    const controller = new AbortController();
    const get = vi.fn(never);
    const loading = new Unmarshaller({ get }).unmarshal({ a: 1 }, controller);
    const { signal } = get.mock.calls[0][1];
    controller.abort("stop");
    expect(await rejectionOf(loading)).toBe("stop");
    expect(signal.reason).toBe("stop");
  });

  test("that is aborted already starts no read", async () => {
    const get = vi.fn();
    const error = await rejectionOf(
      new Unmarshaller({ get }).unmarshal({ a: 1 }, { signal: AbortSignal.abort() }),
    );
    expect(error.name).toBe("AbortError");
    expect(get).not.toHaveBeenCalled();
  });
});

test("async reads run concurrently, 32 at most, each with its own signal", async () => {
  let open = 0;
  let most = 0;
  const signals = new Set();
  async function get(key, { signal }) {
    signals.add(signal);
    most = Math.max(most, ++open);
    await new Promise((resolve) => setImmediate(resolve));
    open--;
    return key.asEnv().slice(1);
  }
  expect(Object.values(await loadAsync(manyFields(200), { get }))).toEqual([...Array(200).keys()]);
  expect([most, signals.size]).toEqual([32, 200]);
});

test("snapshots are taken concurrently, once a load, and loads do not mix", async () => {
  let version = 0;
  const releases = [];
  const source = () => ({
    get: boom,
    snapshot() {
      const seen = String(Math.floor(version++ / 2));
      return new Promise((resolve) => releases.unshift(() => resolve({ get: () => seen })));
    },
  });
  const unmarshaller = new Unmarshaller(sources(source(), source()));
  const shape = { a: int(), b: int() };
  const loads = [unmarshaller.unmarshal(shape), unmarshaller.unmarshal(shape)];
  expect(releases).toHaveLength(4);
  for (const release of releases) release();
  expect(await Promise.all(loads)).toEqual([
    { a: 0, b: 0 },
    { a: 1, b: 1 },
  ]);
});

test.each(["get", "snapshot"])("unmarshalSync refuses an async %s", (member) => {
  expect(
    problems({ a: 1 }, { name: "store", get: () => "1", [member]: async () => boom() }),
  ).toEqual(["SourceError: store: is asynchronous: use await unmarshal(), not unmarshalSync()"]);
});

suite("limits", () => {
  test("a value may have 1 MiB", () => {
    expect(load({ a: "" }, { A: "x".repeat(2 ** 20) }).a).toHaveLength(2 ** 20);
    expect(problems({ a: "" }, { A: "é".repeat(2 ** 19 + 1) })).toEqual([
      "BadValue: A is longer than the limit of 1 MiB (s0)",
    ]);
  });

  test("a source may have 100,000 keys", () => {
    function* keys() {
      for (let at = 0; ; at++) yield new Key([`k${at}`]);
    }
    expect(problems({ a: map(int()) }, { name: "store", get: () => undefined, keys })).toEqual([
      "SourceError: store: holds more than the limit of 100,000 keys",
    ]);
    expect(problems({ a: 1 }, { k: { ...Array(100_001).fill(1) } })).toEqual([
      "SourceError: s0: holds more than the limit of 100,000 keys",
    ]);
  });
});

test("close() and disposal close every source, even if one fails", async () => {
  const close = vi.fn();
  const getter = sources({ ...objectGetter({}), close: boom }, { ...objectGetter({}), close });
  await expect(new Unmarshaller(getter).close()).rejects.toThrow("refused");
  await expect(new Unmarshaller(getter)[Symbol.asyncDispose]()).rejects.toThrow("refused");
  expect(close).toHaveBeenCalledTimes(2);
});
