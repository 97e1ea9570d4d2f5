import { expect, describe as suite, test, vi } from "vitest";
import {
  bare,
  lines,
  load,
  loadAsync,
  problems,
  sources,
  thrownBy,
} from "../../../test/loading.ts";
import {
  andThen,
  BadValue,
  group,
  int,
  Key,
  list,
  map,
  optional,
  port,
  secret,
  string,
  Unmarshaller,
  wrap,
} from "../../index.ts";

class Server {
  host = string();
  port = port({ default: 80 });
}

suite("a list", () => {
  const shape = { hosts: list(string(), { default: ["d0", "d1"], alias: ["PEERS"] }) };

  test.each([
    ["its default", [{}], ["d0", "d1"]],
    ["indexed keys, in place of the default", [{ HOSTS_0: "a" }], ["a"]],
    ["a store's folders", [{ hosts: { 1: "b", 0: "a" } }], ["a", "b"]],
    [
      "indexed keys over a whole value",
      [{ HOSTS: "a,b", HOSTS_1: "x", HOSTS_2: "y" }],
      ["a", "x", "y"],
    ],
    ["later indexed keys over a whole value", [{ HOSTS: "a,b" }, { HOSTS_0: "x" }], ["x", "b"]],
    [
      "a later whole value over indexed keys",
      [{ HOSTS_0: "a", HOSTS_1: "b" }, { HOSTS: "x" }],
      ["x"],
    ],
    [
      "indexed keys of several sources",
      [{ HOSTS_0: "a", HOSTS_1: "b" }, { HOSTS_0: "x" }],
      ["x", "b"],
    ],
    ["an alias in either form", [{ HOSTS_0: "a" }, { PEERS: "x,y" }, { PEERS_1: "z" }], ["x", "z"]],
    ["no empty last item", [{ HOSTS_0: "a", HOSTS_1: "" }], ["a"]],
    ["padded indexes", [{ HOSTS_00: "a", HOSTS_01: "b" }], ["a", "b"]],
    ["no unrelated key", [{ HOSTS_0_X: "a", HOSTS_FILE: "b" }], ["d0", "d1"]],
    [
      "a source that cannot list keys",
      [bare({ HOSTS: "a", HOSTS_1: "b", HOSTS_2: "c" })],
      ["a", "b", "c"],
    ],
  ])("takes %s", (_, layers, expected) => {
    expect(load(shape, ...layers).hosts).toEqual(expected);
  });

  test("orders indexes as numbers", () => {
    const items = Array.from({ length: 12 }, (_, at) => at);
    expect(load({ a: list(int()) }, { a: { ...items } }).a).toEqual(items);
  });

  test("asks an async source that cannot list keys", async () => {
    const get = async (key) => ({ A_0: "1", A_1: "2" })[key.asEnv()];
    expect(await loadAsync({ a: list(int()) }, { get })).toEqual({ a: [1, 2] });
  });

  test.each([
    [{ A_0: "1", A_2: "3" }, "BadValue: A has a gap: item 2 is set, but not item 1"],
    [{ A_1: "1" }, "BadValue: A has a gap: item 1 is set, but not item 0"],
    [{ A_10000: "1" }, "BadValue: A has more than the limit of 10,000 indexed items"],
    [
      { get: (key) => (key.path.length > 1 ? "1" : undefined) },
      "BadValue: A has more than the limit of 10,000 indexed items",
    ],
    [{ A: "1,b" }, 'BadValue: A[1] "b" is not an integer (s0)'],
    [{ A_0: "b" }, 'BadValue: A_0 "b" is not an integer (s0)'],
  ])("refuses %j, optional or not", (values, expected) => {
    expect(problems({ a: list(int()) }, values)).toEqual([expected]);
    expect(problems({ a: optional(list(int())) }, values)).toEqual([expected]);
  });

  test("takes 10,000 indexed items", () => {
    const items = Array.from({ length: 10_000 }, (_, at) => at);
    expect(load({ a: list(int()) }, { a: { ...items } }).a).toEqual(items);
  });

  test("is required unless it has a default", () => {
    expect(problems({ a: list(int()) }, {})).toEqual(["Missing: A is required; looked in s0"]);
    expect(load({ a: list(int(), { default: "1,2" }), b: list(int(), { default: [] }) })).toEqual({
      a: [1, 2],
      b: [],
    });
  });
});

suite("a list of groups", () => {
  const shape = { servers: list(Server) };

  test("merges JSON and indexed keys, field by field", () => {
    const { servers } = load(
      shape,
      { SERVERS: '[{"host":"a","port":1},{"HOST":"b","port":null}]' },
      { SERVERS_0_HOST: "x", SERVERS_2_HOST: "c" },
    );
    expect(servers).toEqual([
      { host: "x", port: 1 },
      { host: "b", port: 80 },
      { host: "c", port: 80 },
    ]);
    expect(servers[0]).toBeInstanceOf(Server);
  });

  test("reads nested and embedded groups and lists", () => {
    const item = {
      tags: list(string()),
      tls: optional({ cert: string() }),
      base: group({ id: int() }, { key: "" }),
    };
    const values = {
      A: '[{"tags":["x"],"tls":{"cert":"c"},"id":1}]',
      A_1_TAGS_0: "y",
      A_1_ID: "2",
    };
    expect(load({ a: list(item) }, values).a).toEqual([
      { tags: ["x"], tls: { cert: "c" }, base: { id: 1 } },
      { tags: ["y"], tls: undefined, base: { id: 2 } },
    ]);
  });

  test("reports every item's problems", () => {
    expect(
      problems(shape, { SERVERS: '[{"host":"a","port":"x"},7]', SERVERS_2_PORT: "1" }),
    ).toEqual([
      'BadValue: SERVERS[0].port "x" is not a port (1-65535) (s0)',
      "BadValue: SERVERS[1] the value is not a JSON object (s0)",
      "Missing: SERVERS_2_HOST is required; looked in s0",
    ]);
  });

  test("warns of a JSON member that is no field", () => {
    const onWarning = vi.fn();
    new Unmarshaller(sources({ SERVERS: '[{"host":"a","prot":1}]' }), { onWarning }).unmarshalSync(
      shape,
    );
    expect(onWarning.mock.calls).toEqual([["SERVERS[0].prot is not a setting (s0)"]]);
  });

  test("refuses a JSON member that is given in two spellings", () => {
    expect(problems(shape, { SERVERS: '[{"host":"a","HOST":"b"}]' })).toEqual([
      "BadValue: SERVERS[0] the value sets host twice (s0)",
    ]);
  });
});

suite("a map", () => {
  const shape = {
    labels: map(string(), { default: {} }),
    labelsMode: "m",
    labelsExtra: map(string(), { default: {} }),
  };

  test.each([
    [
      "keys, in their spelling",
      [{ LABELS_TEAM: "a", LABELS_costCentre: "b" }],
      { TEAM: "a", costCentre: "b" },
    ],
    [
      "a store's keys",
      [{ labels: { "app.io": { name: "a" }, 团队: "b", "*": "c" } }],
      { "app.io/name": "a", 团队: "b", "*": "c" },
    ],
    [
      "a later key over the same entry",
      [{ labels: { team: "a" } }, { LABELS_TEAM: "b" }],
      { team: "b" },
    ],
    [
      "keys over a whole value",
      [{ LABELS: "team:a,x=1" }, { LABELS_TEAM: "b" }],
      { team: "b", x: "1" },
    ],
    ["a later whole value over keys", [{ LABELS_TEAM: "b" }, { LABELS: "x=1" }], { x: "1" }],
    [
      "no declared field",
      [{ LABELS_MODE: "a", LABELS_EXTRA: "b:c", LABELS_EXTRA_X: "d", LABELS_MODE_X: "e" }],
      { MODE_X: "e" },
    ],
    [
      "no declared field over an entry",
      [bare({ LABELS: "mode:a,x:1", LABELS_MODE: "b", LABELS_X: "2" })],
      { mode: "a", x: "2" },
    ],
    ["names that differ only in case", [{ LABELS: '{"a":"1","A":"2"}' }], { a: "1", A: "2" }],
    ["no empty entry", [{ LABELS_TEAM: "" }], {}],
  ])("takes %s", (_, layers, expected) => {
    expect(load(shape, ...layers).labels).toEqual(expected);
  });

  test("of groups finds where each name ends", () => {
    const dbs = map({ host: "h", readHost: "r", tags: list(string(), { default: [] }) });
    const values = {
      DBS_EU_WEST_READ_HOST: "a",
      DBS_US_TAGS_0: "t",
      dbs: { "x-read": { host: "b" } },
      DBS_US_OTHER: "?",
    };
    expect(load({ dbs }, values).dbs).toEqual({
      EU_WEST: { host: "h", readHost: "a", tags: [] },
      US: { host: "h", readHost: "r", tags: ["t"] },
      "x-read": { host: "b", readHost: "r", tags: [] },
    });
  });

  test("of lists takes each form", () => {
    expect(load({ a: map(list(int())) }, { A_X: "1,2", A_Y_Z_0: "3" }).a).toEqual({
      X: [1, 2],
      Y_Z: [3],
    });
  });

  test("takes no entry from a key that middleware reads for another", () => {
    const refs = wrap(sources({ T_A_REF: "1", T_B_REF: "2" }, { T_A: "3" }), {
      get(key, options, next) {
        const ref = new Key([...key.path, "ref"]);
        return andThen(next(ref, options), (entry) =>
          entry ? { ...entry, key: ref } : next(key, options),
        );
      },
      keys: (keys) => keys.flatMap((key) => [key, new Key([key.asEnv().replace(/_REF$/, "")])]),
    });
    const { t } = new Unmarshaller(refs, { strict: true }).unmarshalSync({ t: map(secret()) });
    expect(Object.entries(t).map(([name, value]) => [name, value.reveal()])).toEqual([
      ["A", "3"],
      ["B", "2"],
    ]);
  });
});

test("strict passes over item keys that lost, but not over a stray one", () => {
  const strict = new Unmarshaller(sources({ A_0: "1", A_1: "2", A_X: "3" }, { A: "4" }), {
    strict: true,
  });
  expect(lines(thrownBy(() => strict.unmarshalSync({ a: list(int()) })))).toEqual([
    "UnknownKey: A_X is not a setting (s0)",
  ]);
});

test("a source that cannot list its keys is not asked for items past one that fails", () => {
  const get = vi.fn((key) => {
    if (key.path.length > 1) throw new BadValue("is locked", { key });
  });
  expect(problems({ hosts: list(string()) }, { name: "vault", get })).toEqual([
    "BadValue: HOSTS_0 is locked (vault)",
  ]);
  expect(get).toHaveBeenCalledTimes(2);
});

test.each([
  [[{ HOSTS: "a,b", OLD_0: "x" }], ["a", "b"]],
  [[{ OLD_0: "base" }, { HOSTS_0: "own", OLD_0: "alias" }], ["own"]],
  [
    [{ HOSTS: "a,b" }, { OLD_0: "x" }],
    ["x", "b"],
  ],
])("within one source a list's own name wins over its alias: %j", (layers, hosts) => {
  expect(load({ hosts: list(string(), { alias: ["OLD"] }) }, ...layers)).toEqual({ hosts });
});

test("an index that is spelled in two ways is refused", () => {
  expect(problems({ hosts: list(string()) }, { HOSTS_0: "a", HOSTS_00: "b" })).toEqual([
    "BadValue: HOSTS has item 0 under two numbers, as in 1 and 01",
  ]);
});

test("a declared field is never a part of an entry", () => {
  const shape = { dbs: map({ host: "h", pass: "none" }), dbsEuPass: secret() };
  expect(load(shape, { DBS_EU_HOST: "a", DBS_EU_PASS: "hunter2" }).dbs).toEqual({
    EU: { host: "a", pass: "none" },
  });
});
