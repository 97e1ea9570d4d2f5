import { expect, describe as suite, test, vi } from "vitest";
import { load, problems } from "../../test/loading.ts";
import {
  andThen,
  chain,
  indexedGetter,
  int,
  Key,
  list,
  objectGetter,
  prefixed,
  Secret,
  wrap,
} from "../index.ts";

const key = (...path) => new Key(path);
const names = (keys) => Array.from(keys, (listed) => listed.asEnv());

suite("chain", () => {
  const getter = chain(
    objectGetter({ A: "1", B: "2" }, { name: "x" }),
    false,
    null,
    chain(objectGetter({ a: "3", B: "" }, { name: "y" })),
  );

  test("skips falsy entries, and a later source wins unless it is empty", () => {
    expect([getter.get(key("a")), getter.get(key("b")), getter.get(key("c"))]).toEqual([
      { value: "3", origin: "y" },
      { value: "2", origin: "x" },
      undefined,
    ]);
    expect(getter.get(key("b"), { allowEmpty: true }).value).toBe("");
    expect(names(getter.snapshot().keys())).toEqual(["A", "B"]);
  });

  test("has only the abilities that a source has", () => {
    expect(Object.keys(chain({ get: () => "" })).sort()).toEqual(["get", "name", "sources"]);
  });

  test("stops the watches it started if one cannot start", () => {
    const stop = vi.fn();
    const broken = {
      get() {},
      watch() {
        throw new Error("no");
      },
    };
    expect(() => chain({ get() {}, watch: () => stop }, broken).watch(vi.fn(), vi.fn())).toThrow(
      "no",
    );
    expect(stop).toHaveBeenCalledOnce();
  });
});

suite("wrap", () => {
  const doubled = (getter, more) =>
    wrap(getter, {
      get: (wanted, options, next) =>
        andThen(
          next(wanted, options),
          (entry) => entry && { ...entry, value: entry.value.repeat(2) },
        ),
      ...more,
    });

  test("keeps a chain's precedence across aliases and forms", () => {
    const getter = doubled(
      chain(objectGetter({ A: "1", L_0: "1", L_1: "1" }), objectGetter({ B: "2", L: "3" })),
    );
    expect(load({ a: int({ alias: ["B"] }), l: list(int()) }, getter)).toEqual({ a: 22, l: [33] });
  });

  test("watches and closes the source and itself, once each", async () => {
    const part = () => ({ watch: vi.fn(() => stop), close: vi.fn() });
    const stop = vi.fn();
    const [first, second, own] = [part(), part(), part()];
    const getter = doubled(chain({ get() {}, ...first }, { get() {}, ...second }), own);
    await getter.watch(vi.fn(), vi.fn())();
    await getter.close();
    expect(
      [first, second, own].map(({ watch, close }) => [
        watch.mock.calls.length,
        close.mock.calls.length,
      ]),
    ).toEqual([
      [1, 1],
      [1, 1],
      [1, 1],
    ]);
    expect(stop).toHaveBeenCalledTimes(3);
  });
});

test.each(["APP", "APP_", "app"])(
  "prefixed by %s reads and lists only what is under it",
  (prefix) => {
    const getter = prefixed(
      objectGetter({ APP_A: "1", app: { bB: "2" }, APPLE: "3", A: "4" }),
      prefix,
    );
    expect(load({ a: 0, bB: 0 }, getter)).toEqual({ a: 1, bB: 2 });
    expect(Array.from(getter.keys(), String)).toEqual(["A", "bB"]);
  },
);

test("objectGetter takes typed values, and reads its object at each load", () => {
  const values = {
    n: 1,
    on: true,
    at: new Date(0),
    site: new URL("http://a/"),
    big: [2n],
    none: null,
  };
  const shape = {
    n: 0,
    on: false,
    at: new Date(1),
    site: new URL("http://b/"),
    big: [0n],
    none: "kept",
  };
  const getter = objectGetter(values);
  values.n = 2;
  expect(load(shape, getter)).toEqual({ ...values, none: "kept" });
});

suite("indexedGetter", () => {
  const shape = { database: { maxConns: 0 } };
  const store = (rows, options) =>
    indexedGetter(
      rows.map(([path, value]) => [new Key(path.split("/")), value]),
      { name: "store", ...options },
    );
  const clash = [
    ["database/max_conns", "1"],
    ["DATABASE_MAX_CONNS", "2"],
  ];

  test.each([
    "database/max_conns",
    "database/max-conns",
    "database/maxConns",
    "DATABASE_MAX_CONNS",
  ])("matches %s", (path) => {
    expect(load(shape, store([[path, "7"]])).database.maxConns).toBe(7);
  });

  test("refuses two spellings with different values, but only for a key that is read", () => {
    expect(problems(shape, store(clash))).toEqual([
      "BadValue: DATABASE_MAX_CONNS is set twice, to different values: database/max_conns and DATABASE_MAX_CONNS (store)",
    ]);
    expect(load({ other: 1 }, store(clash))).toEqual({ other: 1 });
  });

  test("takes spellings that agree or are empty, or the exact one with exactWins", () => {
    expect(
      load(
        { a: 0 },
        store([
          ["a", ""],
          ["A", "1"],
          ["a", "1"],
        ]),
      ).a,
    ).toBe(1);
    expect(load(shape, store(clash, { exactWins: true })).database.maxConns).toBe(2);
  });

  test("supplies a lazy value only when it is read", () => {
    const unread = vi.fn();
    expect(
      load(
        { a: 0 },
        store([
          ["a", () => "1"],
          ["b", unread],
        ]),
      ).a,
    ).toBe(1);
    expect(unread).not.toHaveBeenCalled();
  });
});

test.each([
  ["a factory that was not called", objectGetter],
  ["plain values", { A: "1" }],
  ["an array of sources", [objectGetter({})]],
])("%s is refused as a source", (_, source) => {
  expect(() => chain(source)).toThrow("chain() needs a source");
  expect(() => prefixed(source, "APP")).toThrow("Middleware needs a source");
});

test("objectGetter gives what a Secret holds", () => {
  const source = objectGetter({ a: new Secret("x"), b: [new Secret("y")] });
  expect([source.get(new Key(["a"])), source.get(new Key(["b"]))]).toEqual([
    { value: "x", sensitive: true },
    { value: '["y"]', sensitive: true },
  ]);
});
