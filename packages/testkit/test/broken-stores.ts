import { type Getter, indexedGetter, Key, wrap } from "@flatpack/core";
import type { ConformanceOptions } from "../src/index.ts";
import type { MemoryStore } from "./memory-store.ts";

/** One fault: the check that must find it, how to plant it, and what the failure says. */
type Fault = [
  check: string,
  plant: (store: MemoryStore) => unknown,
  message: RegExp,
  options?: ConformanceOptions,
];

const never = (): Promise<never> => new Promise(() => {});

function withEntries(change: (entries: [Key, string][]) => [Key, string][]): Fault[1] {
  return (store) => {
    const entries = store.entries.bind(store);
    store.entries = () => change(entries());
  };
}

const withValues = (change: (value: string) => string): Fault[1] =>
  withEntries((entries) => entries.map(([key, value]) => [key, change(value)]));

const withNames = (change: (name: string) => string): Fault[1] =>
  withEntries((entries) => entries.map(([key, value]) => [new Key(key.path.map(change)), value]));

function withGet(get: Parameters<typeof wrap>[1]["get"]): Fault[1] {
  return (store) => {
    const view = store.view.bind(store);
    store.view = () => wrap(view(), { get });
  };
}

function withReach(reach: (real: MemoryStore["reach"]) => MemoryStore["reach"]): Fault[1] {
  return (store) => {
    store.reach = reach(store.reach.bind(store));
  };
}

/** Drops the changes that `passes` refuses. */
function withWatch(passes: (store: MemoryStore) => (value?: string) => boolean): Fault[1] {
  return (store) => {
    const watch = store.watch.bind(store);
    store.watch = (onChange) => {
      const test = passes(store);
      return watch((value?: string) => test(value) && onChange());
    };
  };
}

function withKeys(keys: (store: MemoryStore) => unknown[]): Fault[1] {
  return (store) => Object.assign(store, { keys: () => keys(store) });
}

const prefixWithoutSlash: Fault[1] = (store) => {
  store.entries = () =>
    [...store.data]
      .filter(([name]) => name.startsWith("app"))
      .map(([name, value]) => [new Key(name.replace(/^app\/?/, "").split("/")), value]);
};

const ignoresSignal = withReach((real) => () => real());

export const FAULTS: Fault[] = [
  ["claims:", () => {}, /getter.watch would go untested/, { watch: undefined }],
  ["claims:", (store) => Object.assign(store, { close: undefined }), /there is no getter.close/],
  ["sync:", () => {}, /returned a promise/, { sync: true }],
  [
    "found: flat",
    withEntries((entries) => entries.filter(([key]) => key.path.length < 3)),
    /undefined for database.replica.host/,
  ],
  ["found: flat", (store) => Object.assign(store, { get: () => 10 }), /gave 10; expected a string/],
  ["found: flat", (store) => Object.assign(store, { get: never }), /did not end within/],
  [
    "found: flat",
    (store) => Object.assign(store, { sources: [indexedGetter([])] }),
    /its sources gave undefined/,
  ],
  ["found: text", withValues((value) => value.trim()), /for padded/],
  ["found: text", withValues((value) => value.slice(0, 4096)), /for long/],
  ["found: many", withEntries((entries) => entries.slice(0, 32)), /for item32/],
  [
    "found: the hints",
    withGet((key, options, next) => (options.secret ? undefined : next(key, options))),
    /undefined for password/,
  ],
  [
    "found: the hints",
    withGet((key, options, next) => (options.peek ? undefined : next(key, options))),
    /with peek/,
  ],
  ["missing: a key", withGet((key, options, next) => next(key, options) ?? ""), /gave ""/],
  ["missing: a key", (store) => Object.assign(store, { get: () => null }), /gave null/],
  [
    "missing: the members",
    withGet((key) => (({}) as Record<string, object>)[`${key}`]?.toString()),
    /for constructor/,
  ],
  [
    "missing: an empty store",
    (store) =>
      Object.assign(store, { reach: () => store.data.size || Promise.reject(Error("404")) }),
    /404/,
  ],
  ["empty:", withEntries((entries) => entries.filter(([, value]) => value)), /for blank/],
  ["empty:", withGet((key, options, next) => next(key, options) ?? "null"), /for an empty value/],
  ["Unicode: values", withValues((value) => Buffer.from(value).toString("latin1")), /for latin/],
  ["Unicode: values", withValues((value) => value.normalize()), /for decomposed/],
  ["Unicode: names", withNames(encodeURIComponent), /gave undefined/],
  ["spellings: each", withNames((name) => name.replace("-", "")), /for kebab.maxConns/],
  [
    "spellings: two that agree",
    withEntries((entries) => entries.map(([key, value], at) => [key, value + " ".repeat(at)])),
    /set twice/,
  ],
  [
    "spellings: two that differ",
    withEntries((entries) => [...new Map(entries.map((pair) => [pair[0].asEnv(), pair])).values()]),
    /must fail a key that is set twice/,
  ],
  ["spellings: two that differ", withNames((name) => new Key([name]).asEnv()), /name both/],
  [
    "spellings: two that differ",
    withGet((key) => {
      if (`${key}` === "host") return "db1";
      throw new Error("admin_password is hunter2, but adminPassword is hunter3");
    }),
    /must not show the values/,
  ],
  ["prefix: only", prefixWithoutSlash, /"outside" for 2.port/],
  [
    "prefix: a key may repeat",
    withGet((key, options, next) => next(new Key(key.path.filter((s) => s !== "app")), options)),
    /"outer" for app.name/,
  ],
  [
    "changes:",
    (store) => {
      const view = store.view();
      store.view = () => view;
    },
    /expected "db2"/,
  ],
  [
    "snapshot: several",
    (store) =>
      Object.assign(store, {
        snapshot: ({ signal }: { signal?: unknown }) => signal ?? store.view(),
      }),
    /Cannot destructure/,
  ],
  [
    "snapshot: later writes",
    (store) => {
      const live: Getter = { get: (key) => store.view().get(key) };
      store.snapshot = async () => live;
    },
    /became \["db2"/,
  ],
  [
    "keys: lists every",
    withEntries((entries) => [...entries, [new Key(["pool"]), ""]]),
    /listed \["HOST","POOL",/,
  ],
  ["keys: lists every", withKeys((store) => [...store.data.keys()]), /expected Key objects/],
  ["keys: a listed key", withNames((name) => name.toLowerCase()), /expected a name with teamName/],
  ["keys: a listed key", withKeys(() => [new Key(["teamName"])]), /but gave undefined/],
  ["keys: lists only", prefixWithoutSlash, /2_USER/],
  ["keys: follows", withKeys(() => [new Key(["host"])]), /expected \["PORT"\]/],
  ["watch: reports", withWatch(() => (value) => value !== undefined), /led to reading undefined/],
  ["watch: reports", (store) => Object.assign(store, { watch: () => {} }), /a function to stop/],
  [
    "watch: the last write",
    withWatch(() => {
      let budget = 5;
      return () => budget-- > 0;
    }),
    /led to reading "11"/,
  ],
  [
    "watch: a stopped watch",
    (store) => {
      store.watch = (onChange) => {
        store.events.on("change", onChange);
        return () => {};
      };
    },
    /fired after the watch was stopped/,
  ],
  [
    "watch: a stopped watch",
    (store) => {
      store.watch = (onChange) => {
        store.events.on("change", onChange);
        return () => store.close();
      };
    },
    /led to reading "db3"/,
  ],
  ["watch: ends on", withWatch(() => (value) => value !== undefined), /led to reading undefined/],
  [
    "watch: ends on",
    (store) => {
      store.watch = (onChange) => {
        let seen = "";
        const timer = setInterval(() => {
          const state = JSON.stringify([...store.data].sort());
          if (state !== seen) onChange();
          seen = state;
        }, 100);
        return () => clearInterval(timer);
      };
    },
    /no onChange led to reading/,
  ],
  ["close: works before", (store) => Object.assign(store, { close: never }), /did not end/],
  [
    "close: can be called twice",
    (store) => {
      store.close = () => {
        store.close = () => Promise.reject(new Error("already closed"));
      };
    },
    /already closed/,
  ],
  ["close: ends", (store) => Object.assign(store, { close: () => {} }), /fired after close/],
  ["abort: a signal that", ignoresSignal, /an aborted read did not end/],
  ["abort: a pending read", ignoresSignal, /an aborted read did not end/],
  [
    "abort: one load's signal",
    withReach((real) => {
      let shared: Promise<void> | undefined;
      return (signal) => (shared ??= real(signal));
    }),
    /aborted/,
  ],
  [
    "outage: a read fails",
    (store) => {
      const snapshot = store.snapshot.bind(store);
      store.snapshot = (options) => snapshot(options).catch(() => indexedGetter([]));
    },
    /must fail while its store is out of reach; it gave undefined/,
  ],
  [
    "outage: reads work again",
    withReach((real) => {
      let last = Promise.resolve();
      return (signal) => (last = last.then(() => real(signal)));
    }),
    /connection refused/,
  ],
  [
    "outage: a watch recovers",
    (store) => store.events.on("down", () => store.close()),
    /led to reading "db3"/,
  ],
  [
    "outage: a watch can be stopped",
    (store) => Object.assign(store, { watch: () => () => store.state === "down" && never() }),
    /stopping the watch did not end/,
  ],
];
