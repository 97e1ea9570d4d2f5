import { expect, describe as suite, test, vi } from "vitest";
import { failure, load, problems } from "../../test/loading.ts";
import {
  describe,
  duration,
  group,
  ignore,
  int,
  json,
  list,
  map,
  oneOf,
  optional,
  port,
  secret,
  string,
  url,
} from "../index.ts";

suite("plain values", () => {
  const shape = () => ({
    text: "a",
    count: 1,
    on: false,
    big: 1n,
    since: new Date(0),
    site: new URL("http://a/"),
    ports: [1],
  });

  test("are defaults", () => {
    expect(load(shape(), {})).toEqual(shape());
  });

  test("give the type", () => {
    const values = {
      TEXT: "1",
      COUNT: "1.5",
      ON: "yes",
      BIG: "2",
      SINCE: "2020-01-01",
      SITE: "http://b",
      PORTS: "2,3",
    };
    expect(load(shape(), values)).toEqual({
      text: "1",
      count: 1.5,
      on: true,
      big: 2n,
      since: new Date("2020-01-01"),
      site: new URL("http://b/"),
      ports: [2, 3],
    });
  });

  test("are not shared between loads", () => {
    const shared = { ...shape(), tree: json({ default: { a: [1] } }) };
    const first = load(shared, {});
    first.ports.push(2);
    first.since.setTime(5);
    first.site.host = "b";
    first.tree.a.push(2);
    expect(load(shared, {})).toEqual({ ...shape(), tree: { a: [1] } });
  });
});

suite("classes and instances", () => {
  class Database {
    host = "localhost";
    #scheme: string;
    describe = () => `${this.#scheme}://${this.host}`;
    constructor(scheme = "pg") {
      this.#scheme = scheme;
    }
    get loud() {
      return this.host.toUpperCase();
    }
  }

  test("keep their methods, accessors, arrow functions and private fields", () => {
    class Config {
      database = new Database("mysql");
    }
    const config = load(Config, { DATABASE_HOST: "db" });
    expect(config).toBeInstanceOf(Config);
    expect([config.database.describe(), config.database.loud]).toEqual(["mysql://db", "DB"]);
    expect(load(Config, {}).database.host).toBe("localhost");
  });

  test("that are shared are never changed", () => {
    class Fixed {
      host = "localhost";
      #scheme = "pg";
      describe = () => `${this.#scheme}://${this.host}`;
    }
    const shared = new Fixed();
    const defaults = { size: 1 };
    class Config {
      database = shared;
      pool = defaults;
    }
    for (const shape of [Config, { database: shared, pool: defaults }]) {
      const config = load(shape, { DATABASE_HOST: "db", POOL_SIZE: "2" });
      expect([config.database.describe(), config.pool.size]).toEqual(["pg://db", 2]);
    }
    expect([shared.host, defaults.size]).toEqual(["localhost", 1]);
  });

  test("that cannot be copied are refused", () => {
    class Named {
      host = "a";
      show = () => this.host;
      constructor(public name: string) {}
    }
    expect(failure({ db: new Named("x") }).errors[0].kind).toBe("instance");
  });

  test("accessors of a plain object are kept and never run", () => {
    const read = vi.fn();
    const config = load(
      {
        a: "x",
        get b() {
          read();
          return this.a;
        },
      },
      { A: "y", B: "z" },
    );
    expect(read).not.toHaveBeenCalled();
    expect(config.b).toBe("y");
  });
});

test("a load, failed or not, leaves a plain shape untouched", () => {
  const required = string();
  const shape = Object.freeze({ nested: Object.freeze({ a: "x", required }) });
  expect(load(shape, { NESTED_A: "y", NESTED_REQUIRED: "z" })).toEqual({
    nested: { a: "y", required: "z" },
  });
  const open = { nested: { a: "x", required } };
  failure(open, { NESTED_A: "y" });
  expect(open.nested.a).toBe("x");
  expect(open.nested.required).toBe(required);
});

test("ignore() leaves a value exactly as it is", () => {
  const connection = new Map();
  const config = load({ connection: ignore(connection), none: ignore(null) }, { CONNECTION: "x" });
  expect(config.connection).toBe(connection);
  expect(config.none).toBeNull();
});

test("key renames a segment, and an empty key embeds a group", () => {
  const shape = {
    application: group({ wait: int({ key: "delay" }) }, { key: "APP_" }),
    common: group(
      class {
        debug = false;
      },
      { key: "" },
    ),
    token: secret(string({ key: "GH_TOKEN" })),
    extra: optional(int(), { key: "more" }),
  };
  const config = load(shape, { APP_DELAY: "1", DEBUG: "1", GH_TOKEN: "t", MORE: "2" });
  expect([
    config.application.wait,
    config.common.debug,
    config.token.reveal(),
    config.extra,
  ]).toEqual([1, true, "t", 2]);
  expect(load(group({ a: int() }, { key: "app" }), { APP_A: "1" })).toEqual({ a: 1 });
});

test("__proto__ is ordinary text", () => {
  const shape = { ...JSON.parse('{"__proto__": "x"}'), a: map(string()), b: map(map(string())) };
  const config = load(shape, {
    _PROTO_: "y",
    A___proto__: "z",
    B: '{"__proto__":{"polluted":"1"}}',
  });
  expect(JSON.stringify(config)).toBe(
    '{"__proto__":"y","a":{"__proto__":"z"},"b":{"__proto__":{"polluted":"1"}}}',
  );
  expect({}.polluted).toBeUndefined();
});

test.each([
  ["in text", () => `${port()}`],
  ["in a sum", () => port() + 1],
  ["for a property", () => url().hostname],
  ["for a length", () => list(string()).length],
  ["as an iterable", () => [...list(string())]],
  ["to reveal", () => secret().reveal()],
  ["for a field", () => group({ host: "a" }).host],
  ["as JSON", () => JSON.stringify(string())],
])("a placeholder used %s throws", (_, use) => {
  expect(use).toThrow("only a placeholder");
});

suite("faults in the shape", () => {
  const cycle = { inner: {} };
  cycle.inner.back = cycle;
  class Tree {
    children = list(Tree);
  }
  const nest = (depth) => (depth ? { a: nest(depth - 1) } : 1);

  test.each([
    ["Map", () => ({ a: new Map() }), "use map()"],
    ["Set", () => ({ a: new Set() }), "use list()"],
    ["RegExp", () => ({ a: /x/ }), "use custom()"],
    ["empty array", () => ({ a: [] }), "use list("],
    ["array", () => ({ a: [1, "b"] }), "use list("],
    ["schema", () => ({ a: { "~standard": {} } }), "use fromSchema()"],
    ["cycle", () => cycle, "contains itself"],
    ["cycle", () => Tree, "contains itself"],
    ["depth", () => nest(40), "limit of 32 levels"],
    [
      "duplicate name",
      () => ({ foo: { barBaz: 1 }, fooBar: { baz: 1 } }),
      "both foo.barBaz and fooBar.baz",
    ],
    ["Map", () => ({ a: list({ b: new Map() }) }), "A_0_B"],
    ["option", () => ({ a: port({ default: 70_000 }) }), "default that is not a port"],
    ["option", () => ({ a: duration({ default: "30" }) }), "default that needs a unit"],
    ["option", () => ({ a: int({ default: 1, min: 2 }) }), "default that is below"],
    ["option", () => ({ a: oneOf(["x"], { default: "y" }) }), "not one of x"],
    ["option", () => ({ a: duration({ max: "soon" }) }), "min or max that is not a duration"],
    ["option", () => ({ a: list(int(), { default: "1,b" }) }), "has a default"],
    ["secret", () => ({ a: secret({ default: "x" }) }), "secret(string("],
    ["alias", () => ({ a: list(string({ alias: ["B"] })) }), "one name for every item"],
    [
      "constructor",
      () =>
        class {
          a = port();
          b = this.a + 1;
        },
      "only a placeholder",
    ],
  ])("%s is a BadType, before any I/O", (kind, shape, mend) => {
    const source = { get: vi.fn(), snapshot: vi.fn() };
    const { errors } = failure(shape(), source);
    expect(errors.map((error) => [error.name, error.kind])).toEqual([["BadType", kind]]);
    expect(errors[0].message).toContain(mend);
    expect(source.snapshot).not.toHaveBeenCalled();
    expect(() => describe(shape())).toThrow(mend);
  });

  test("32 levels load", () => {
    expect(load(nest(32), {})).toEqual(nest(32));
  });

  test("a field with no value, or that cannot be written, is a NoReflection", () => {
    class Config {
      a?: string;
      b = null;
      c = 1;
      constructor() {
        Object.defineProperty(this, "c", { writable: false });
      }
    }
    expect(problems(Config)).toEqual([
      expect.stringMatching(/^NoReflection: A is undefined.*optional\(string\(\)\)/),
      expect.stringMatching(/^NoReflection: B is null/),
      "NoReflection: C cannot be written: it is frozen or read-only",
    ]);
  });
});

test("a fault in the root names the shape", () => {
  expect(problems(null, {})).toEqual([expect.stringContaining("the shape is null")]);
});

test("a default must be a value that a source could give", () => {
  expect(problems({ a: int({ default: 1.5 }) }, {})).toEqual([
    "BadType: A has a default that is not an integer",
  ]);
});

test("the items of a default are checked too", () => {
  expect(problems({ a: list(int({ max: 9 }), { default: [1, 10] }) }, {})).toEqual([
    "BadType: A has a default that is above the maximum of 9",
  ]);
});

test("a field and its wrapper both keep their aliases", () => {
  const shape = { a: optional(string({ alias: ["X"] }), { alias: ["Y"] }) };
  expect([load(shape, { X: "x" }).a, load(shape, { Y: "y" }).a]).toEqual(["x", "y"]);
});

suite("an instance that a plain copy would break", () => {
  class Db {
    host = "localhost";
    #region: string;
    constructor(region = "us") {
      this.#region = region;
    }
    get url() {
      return `${this.host}.${this.#region}`;
    }
  }

  test("is refused if its constructor's arguments would be lost", () => {
    expect(problems({ db: new Db("eu") }, {})).toEqual([
      expect.stringContaining("cannot be copied"),
    ]);
  });

  test("keeps them if the enclosing class made it, also in a wrapper", () => {
    class Config {
      db = optional(new Db("eu"));
    }
    expect(load(Config, { DB_HOST: "a" }).db.url).toBe("a.eu");
  });

  test("keeps its bound methods and inherited private fields", () => {
    class Base {
      #scheme = "pg";
      scheme() {
        return this.#scheme;
      }
    }
    class Inheriting extends Base {}
    class Bound {
      host = "localhost";
      constructor() {
        this.url = this.url.bind(this);
      }
      url() {
        return this.host;
      }
    }
    const { a, b } = load({ a: new Inheriting(), b: new Bound() }, { B_HOST: "prod" });
    expect([a.scheme(), b.url()]).toEqual(["pg", "prod"]);
  });

  test("has its own values at each place where it stands", () => {
    class Server {
      host = string();
    }
    class Config {
      primary = new Server();
      replica = this.primary;
    }
    const { primary, replica } = load(Config, { PRIMARY_HOST: "a", REPLICA_HOST: "b" });
    expect([primary.host, replica.host]).toEqual(["a", "b"]);
  });
});

test("what an object inherits is no field, and is left as it is", () => {
  const shape = Object.assign(Object.create({ inherited: 1 }), { own: 1 });
  const config = load(shape, { INHERITED: "2", OWN: "2" });
  expect([config.inherited, config.own]).toEqual([1, 2]);
});
