import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { liveSource, pass, watching } from "../../test/live-source.ts";
import {
  chain,
  int,
  json,
  list,
  map,
  objectGetter,
  optional,
  prefixed,
  secret,
  string,
  transform,
  variant,
  wrap,
} from "../index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const DEFAULTS = { a: 0, b: 0 };
const WIPED = expect.stringMatching(/store.*has lost all its keys.*allowEmpty/s);

describe("a field that loses its source", () => {
  test.each([
    ["one key of several", DEFAULTS, { A: 1, B: 2 }, { B: 2 }, { a: 0, b: 2 }],
    ["the only key", DEFAULTS, { A: 1 }, {}, DEFAULTS],
    ["a value that is emptied", DEFAULTS, { A: 1, B: 2 }, { A: "", B: 2 }, { a: 0, b: 2 }],
    ["a whole list", { a: list(int(), { default: [] }) }, { A: "1,2" }, {}, { a: [] }],
    ["the last entry of a map", { a: map(int(), { default: {} }) }, { A_X: 1 }, {}, { a: {} }],
    ["two entries", { a: map(int()) }, { A_X: 1, A_Y: 2, A_Z: 3 }, { A_X: 1 }, { a: { X: 1 } }],
    [
      "a field of an item",
      { a: list(DEFAULTS) },
      { A_0_A: 1, A_0_B: 2 },
      { A_0_B: 2 },
      { a: [{ a: 0, b: 2 }] },
    ],
    ["an optional group", { g: optional(DEFAULTS) }, { G_A: 1 }, {}, { g: undefined }],
    ["a group in one key", { g: DEFAULTS }, { G: '{"a":1,"b":2}' }, {}, { g: DEFAULTS }],
    [
      "a nested key",
      { g: DEFAULTS },
      { g: { a: 1, b: 2 } },
      { g: { b: 2 } },
      { g: { a: 0, b: 2 } },
    ],
    ["the only key of an object", { g: DEFAULTS }, { g: { a: 1 } }, {}, { g: DEFAULTS }],
    [
      "the only entry of an object",
      { m: map(int(), { default: {} }) },
      { m: { a: 1 } },
      {},
      { m: {} },
    ],
    [
      "a variable of two fields",
      { a: int({ env: "N", default: 0 }), b: int({ env: "N", default: 0 }) },
      { N: 1 },
      {},
      DEFAULTS,
    ],
    [
      "what a hook read",
      {
        async unmarshalFrom(reader) {
          this.a = (await reader.get("a")) ?? "none";
        },
      },
      { A: 1 },
      {},
      { a: "none" },
    ],
  ])("waits 2 s, then takes its default: %s", async (_, shape, before, after, expected) => {
    const source = liveSource(before);
    const { changes, errors } = await watching(source, shape);
    source.replace(after);
    await pass(1990);
    expect(changes).toEqual([]);
    await pass(20);
    expect(changes).toEqual([expect.objectContaining(expected)]);
    expect([errors, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test("waits as well before it takes an earlier source's value", async () => {
    const source = liveSource({ A: 1 });
    const { changes } = await watching(chain(objectGetter({ A: 9 }), source), { a: 0 });
    source.replace({});
    await pass(1990);
    expect(changes).toEqual([]);
    await pass(20);
    expect(changes).toEqual([{ a: 9 }]);
  });

  test("waits though a peek still finds its key, as for a reference to an emptied file", async () => {
    const source = liveSource({ A: 1 });
    const reference = wrap(source, {
      get: (key, options, next) => (options.peek ? "(in a file)" : next(key, options)),
    });
    const { changes } = await watching(reference, { a: 0 });
    source.replace({});
    await pass(600);
    source.replace({ A: 2 });
    await pass(5000);
    expect(changes).toEqual([{ a: 2 }]);
  });

  test("is not reported as missing if it is back in time", async () => {
    const source = liveSource({ A: 1 });
    const { changes, errors } = await watching(source, { a: int() });
    source.replace({});
    await pass(600);
    source.replace({ A: 2 });
    await pass(10);
    expect([changes, errors]).toEqual([[{ a: 2 }], []]);
  });

  test("is reported once as missing if it stays away", async () => {
    const source = liveSource({ A: 1 });
    const { changes, errors } = await watching(source, { a: int() });
    source.replace({});
    await pass(60_000);
    expect([changes, errors]).toEqual([[], [expect.stringContaining("is required")]]);
  });

  test("waits again each time", async () => {
    const source = liveSource({ A: 1 });
    const { changes } = await watching(source, { a: 0 });
    for (const values of [{}, { A: 1 }, {}, { A: 1 }, {}]) {
      source.replace(values);
      await pass(1500);
    }
    expect(changes).toEqual([]);
  });

  test("leaves no timer if the watch is closed in the meantime", async () => {
    const source = liveSource({ A: 1 });
    const { watcher } = await watching(source, { a: 0 });
    source.replace({});
    await pass(100);
    await watcher.close();
    await pass(0);
    expect([watcher.current, vi.getTimerCount()]).toEqual([{ a: 1 }, 0]);
  });
});

describe("nothing waits", () => {
  const storage = variant("driver", { s3: { bucket: string() }, local: { dir: "." } });

  test.each([
    ["a key that no field reads", { a: 0 }, { A: 1, B: 1 }, { A: 2 }],
    ["one item of a list", { a: list(DEFAULTS) }, { A_0_A: 1, A_1_A: 1, A_1_B: 1 }, { A_0_A: 1 }],
    ["a member of one value", { g: DEFAULTS }, { G: '{"a":1,"b":2}' }, { G: '{"a":1}' }],
    [
      "a key that a hook reads in two ways",
      {
        async unmarshalFrom(reader) {
          await reader.unmarshal({ a: int({ alias: "b" }) });
          await reader.unmarshal({ a: 0 });
        },
      },
      { B: 1 },
      { B: 2 },
    ],
    ["a change to an alias", { a: int({ alias: "b" }) }, { A: 1 }, { B: 2 }],
    [
      "another case",
      { storage },
      { storage: { driver: "s3", bucket: "b" } },
      { storage: { driver: "local", bucket: "b" } },
    ],
  ])("for %s", async (_, shape, before, after) => {
    const source = liveSource(before);
    const { changes } = await watching(source, shape);
    source.replace(after);
    await pass(10);
    expect(changes).toHaveLength(1);
  });

  test("for a later source that replaces a whole list", async () => {
    const later = liveSource({});
    const source = chain(liveSource({ L_0_A: 1, L_1_A: 1, L_2_A: 1 }), later);
    const { changes } = await watching(source, { l: list(DEFAULTS) });
    later.replace({ L: '[{"b":2}]' });
    await pass(10);
    expect(changes).toEqual([{ l: [{ a: 0, b: 2 }] }]);
  });

  test("for a later source that takes a field over", async () => {
    const later = liveSource({});
    const { changes } = await watching(chain(liveSource({ A: 1, B: 1 }), later), DEFAULTS);
    later.replace({ A: 2, B: 2 });
    await pass(10);
    expect(changes).toEqual([{ a: 2, b: 2 }]);
  });
});

describe("quiet", () => {
  const names = Array.from({ length: 50 }, (_, at) => `K${at}`);
  const all = (value) => Object.fromEntries(names.map((name) => [name, value]));

  test.each([
    ["fields", all("default"), ""],
    ["entries of a map", { m: map(string()) }, "M_"],
  ])("an import of %s that takes over a minute is one change", async (_, shape, prefix) => {
    const source = liveSource(Object.fromEntries(names.map((name) => [prefix + name, "old"])));
    const { changes, errors } = await watching(source, shape);
    // The first write comes so soon that no reload sees the source empty.
    source.replace({});
    for (const name of names) {
      source.write({ [prefix + name]: "new" });
      await pass(1500);
    }
    expect([changes, errors]).toEqual([[prefix ? { m: all("new") } : all("new")], []]);
  });

  test("an import goes on while it writes keys that no field reads", async () => {
    const source = liveSource({ A: 1, B: 1 });
    const { changes } = await watching(source, DEFAULTS);
    source.replace({});
    for (const name of [...names, "A", "B"]) {
      await pass(1500);
      source.write({ [name]: 2 });
    }
    await pass(10);
    expect(changes).toEqual([{ a: 2, b: 2 }]);
  });

  test.each([
    ["reports that change nothing", (source) => source.write({})],
    ["writes to another source", (_, other, count) => other.write({ C: count })],
  ])("is not broken by %s", async (_, disturb) => {
    const [source, other] = [liveSource({ A: 1, B: 1 }), liveSource({})];
    const { watcher } = await watching(chain(source, other), { ...DEFAULTS, c: 0 });
    source.replace({ B: 1 });
    for (let count = 0; count < 5; count++) {
      await pass(450);
      disturb(source, other, count);
    }
    expect(watcher.current.a).toBe(0);
  });

  test.each([
    ["a value", (count) => ({ B: count })],
    [
      "a key that comes and goes",
      (count) => ({ B: 1, ...(count % 2 && { [`LOCK_${count}`]: 1 }) }),
    ],
  ])("%s that never rests delays a deletion by half a minute", async (_, valuesAt) => {
    const source = liveSource({ A: 1, B: 1 });
    const { watcher } = await watching(source, DEFAULTS);
    const held = [];
    for (let second = 0; second < 35; second++) {
      source.replace(valuesAt(second));
      await pass(1000);
      held.push(watcher.current.a);
    }
    expect([held[28], held[34]]).toEqual([1, 0]);
  });

  test("time in which the source could not be read does not count", async () => {
    const source = liveSource({ A: 1, B: 1 });
    const { changes } = await watching(source, DEFAULTS);
    source.replace({ B: 1 });
    await pass(100);
    source.isDown = true;
    await pass(10_000);
    source.isDown = false;
    source.write({});
    await pass(1000);
    source.write({ A: 2 });
    await pass(10);
    expect(changes).toEqual([{ a: 2, b: 1 }]);
  });
});

describe("a wipe", () => {
  test.each([
    ["alone", (source) => source, { A: 1, B: 2 }, {}],
    [
      "over an earlier source",
      (source) => chain(objectGetter({ A: 9 }), source),
      { A: 1, B: 2 },
      {},
    ],
    ["of a prefix", (source) => prefixed(source, "APP"), { APP_A: 1, APP_B: 2 }, { OTHER: 1 }],
    [
      "of a source that cannot list its keys",
      (source) => ({ ...source, snapshot: () => ({ get: source.snapshot().get }) }),
      { A: 1, B: 2 },
      {},
    ],
  ])("%s keeps the configuration, and is told once", async (_, around, before, after) => {
    const source = liveSource(before);
    const { watcher, changes, errors } = await watching(around(source), DEFAULTS);
    source.replace(after);
    await pass(1990);
    expect(errors).toEqual([]);
    await pass(120_000);
    expect([watcher.current, changes, errors]).toEqual([{ a: 1, b: 2 }, [], [WIPED]]);
  });

  test("needs every file of a getter to be empty", async () => {
    const source = liveSource({});
    let files = [
      { A: 1, B: 1 },
      { A: 2, B: 2 },
    ];
    const snapshot = () => chain(...files.map((file) => objectGetter(file, { name: "store" })));
    const { changes, errors } = await watching({ ...source, snapshot }, DEFAULTS);
    for (files of [[{ A: 1, B: 1 }], [{}, { A: 3, B: 3 }], []]) {
      source.write({});
      await pass(2010);
    }
    expect([changes, errors]).toEqual([
      [
        { a: 1, b: 1 },
        { a: 3, b: 3 },
      ],
      [WIPED],
    ]);
  });

  test("of a nested document is one too", async () => {
    const source = liveSource({ g: { a: 1 }, m: { x: 1 } });
    const { changes, errors } = await watching(source, { g: DEFAULTS, m: optional(map(int())) });
    source.replace({});
    await pass(2010);
    expect([changes, errors]).toEqual([[], [WIPED]]);
  });

  test("ends with a slow import as one change, and the next is told again", async () => {
    const source = liveSource({ A: 1, B: 1 });
    const { changes, errors } = await watching(source, DEFAULTS);
    for (const value of [2, 3]) {
      source.replace({});
      await pass(60_000);
      source.write({ A: value });
      await pass(1500);
      source.write({ B: value });
      await pass(10);
    }
    expect(changes).toEqual([
      { a: 2, b: 2 },
      { a: 3, b: 3 },
    ]);
    expect(errors).toEqual([WIPED, WIPED]);
  });

  test("is accepted with allowEmpty, after the same wait", async () => {
    const source = liveSource({ A: 1, B: 2 });
    const { changes, errors } = await watching(source, DEFAULTS, { allowEmpty: true });
    source.replace({});
    await pass(1990);
    expect(changes).toEqual([]);
    await pass(20);
    expect([changes, errors]).toEqual([[DEFAULTS], []]);
  });

  test("is none while the source holds any key", async () => {
    const source = liveSource({ A: 1, B: 2 });
    const { changes, errors } = await watching(source, DEFAULTS);
    source.replace({ OTHER: 1 });
    await pass(2010);
    expect([changes, errors]).toEqual([[DEFAULTS], []]);
  });
});

test.each([1, 2, 3, 4, 5])("random writes end on what the sources hold (seed %i)", async (seed) => {
  let state = seed;
  const pick = (items) => {
    state = (state * 48_271) % 2_147_483_647;
    return items[state % items.length];
  };
  const held = [{}, {}];
  const sources = held.map(() => liveSource({}));
  const { watcher, errors } = await watching(chain(...sources), DEFAULTS, { allowEmpty: true });
  for (let round = 0; round < 20; round++) {
    for (let count = 0; count < 10; count++) {
      const [at, name, value] = [pick([0, 1]), pick(["a", "b"]), pick([1, 2, undefined])];
      if (value) held[at][name] = value;
      else delete held[at][name];
      await pass(pick([0, 0, 1, 500, 1999, 2000]));
      sources[at].replace({ ...held[at] });
    }
    await pass(2010);
    expect(watcher.current).toEqual({ ...DEFAULTS, ...held[0], ...held[1] });
  }
  expect(errors).toEqual([]);
});

describe("JSON nested 20,000 deep", () => {
  const arrays = (leaf) => `${"[".repeat(20_000)}${leaf}${"]".repeat(20_000)}`;
  const objects = (leaf) => `${'{"a":'.repeat(20_000)}${leaf}${"}".repeat(20_000)}`;

  test.each([
    ["arrays", json(), arrays],
    ["objects", json(), objects],
    ["an item", list(json()), arrays],
    ["an entry", map(json()), objects],
    ["a member of a group", { a: json() }, objects],
    ["a secret", secret(json()), objects],
    ["a transform's input", transform(json(), (value) => value), arrays],
  ])("is watched as %s", async (_, a, nested) => {
    const source = liveSource({ A: nested(1) });
    const { changes, errors } = await watching(source, { a });
    for (const leaf of [1, 2]) {
      source.write({ A: nested(leaf) });
      await pass(10);
    }
    expect([changes.length, errors]).toEqual([1, []]);
  });
});
