import { expect, describe as suite, test, vi } from "vitest";
import {
  failure,
  lines,
  load,
  loadAsync,
  problems,
  rejectionOf,
  sources,
} from "../../test/loading.ts";
import {
  custom,
  ignore,
  int,
  list,
  objectGetter,
  optional,
  Secret,
  secret,
  string,
  transform,
  Unmarshaller,
} from "../index.ts";

suite("validate()", () => {
  test("runs innermost first, on loaded values", async () => {
    const seen = [];
    const spy = (name, fields) => ({
      ...fields,
      async validate() {
        await null;
        seen.push(`${name}=${this.n}`);
      },
    });
    const shape = spy("root", {
      n: 0,
      a: spy("a", { n: 0, b: spy("b", { n: 0 }) }),
      items: list(spy("item", { n: 0 })),
    });
    await loadAsync(shape, { N: 1, A_N: 2, A_B_N: 3, ITEMS_0_N: 4 });
    expect(seen).toEqual(["b=3", "a=2", "item=4", "root=1"]);
  });

  test("fails by throwing or returning an Error, beside other problems", () => {
    const cause = new RangeError("too big");
    const shape = {
      a: {
        validate() {
          throw cause;
        },
      },
      b: { validate: () => new Error("no") },
      c: int(),
      validate: vi.fn(),
    };
    const error = failure(shape, { C: "x" });
    expect(lines(error)).toEqual([
      "Invalid: A too big",
      "Invalid: B no",
      'BadValue: C "x" is not an integer (s0)',
    ]);
    expect(error.errors[0].cause).toBe(cause);
    expect(shape.validate).not.toHaveBeenCalled();
  });

  test("of an outer group runs though an inner one refused", async () => {
    const shape = {
      a: { validate: () => Promise.reject("inner") },
      validate: async () => new Error("outer"),
    };
    expect(lines(await rejectionOf(loadAsync(shape)))).toEqual([
      "Invalid: A inner",
      "Invalid: outer",
    ]);
  });
});

suite("unmarshalFrom()", () => {
  class Database {
    user = "nobody";
    password = secret();
    pool = ignore(7);
    async unmarshalFrom(reader) {
      const { missing } = await reader.hasKeys(["user", "reversedPassword"]);
      if (missing.length) throw new Error(`lacks ${missing.map((key) => key.asEnv())}`);
      this.user = await reader.get("user");
      const { reversedPassword } = await reader.unmarshal({ reversedPassword: string() });
      this.password = new Secret([...reversedPassword].reverse().join(""));
    }
  }
  const values = { DB_USER: "ann", DB_REVERSED_PASSWORD: "cba" };

  test("replaces the walk, under the group's prefix and on one snapshot", async () => {
    const source = objectGetter(values);
    const snapshot = vi.spyOn(source, "snapshot");
    const { db } = await new Unmarshaller(source, { strict: true }).unmarshal({
      db: new Database(),
    });
    expect([db.user, db.password.reveal(), db.pool]).toEqual(["ann", "abc", 7]);
    expect(snapshot).toHaveBeenCalledOnce();
  });

  test("works at the root, in lists and in optional groups", async () => {
    expect((await loadAsync(Database, { USER: "a", REVERSED_PASSWORD: "b" })).user).toBe("a");
    const config = await loadAsync(
      { dbs: list(Database), spare: optional(Database) },
      {
        DBS: '[{"user":"a","reversedPassword":"x"}]',
        DBS_1_USER: "b",
        DBS_1_REVERSED_PASSWORD: "y",
      },
    );
    expect([config.dbs.map((db) => db.user), config.spare]).toEqual([["a", "b"], undefined]);
  });

  test("can walk its own class, which is validated once", async () => {
    const validate = vi.fn();
    class Config {
      n = int();
      validate() {
        validate(this.n);
      }
      async unmarshalFrom(reader) {
        this.n = (await reader.unmarshal(Config)).n * 2;
      }
    }
    expect((await loadAsync(Config, { N: 2 })).n).toBe(4);
    expect(validate.mock.calls).toEqual([[4]]);
  });

  test("has its problems joined to the report", async () => {
    const shape = {
      db: new Database(),
      inner: { unmarshalFrom: (reader) => reader.unmarshal({ n: int(), size: int() }) },
      lazy: { n: int(), unmarshalFrom() {} },
    };
    expect(lines(await rejectionOf(loadAsync(shape, { DB_USER: "a", INNER_N: "x" })))).toEqual([
      "Invalid: DB lacks DB_REVERSED_PASSWORD",
      'BadValue: INNER_N "x" is not an integer (s0)',
      "Missing: INNER_SIZE is required; looked in s0",
      "NoReflection: LAZY_N is still a placeholder: unmarshalFrom() must set it",
    ]);
  });

  test.each([
    ["lets through", (reader) => reader.get("a")],
    ["swallows", (reader) => reader.get("a").catch(() => {})],
  ])("fails the load once with an outage that it %s", async (_, unmarshalFrom) => {
    const down = { name: "down", get: () => Promise.reject(new Error("refused")) };
    expect(lines(await rejectionOf(loadAsync({ a: { unmarshalFrom } }, down)))).toEqual([
      "SourceError: down: refused",
    ]);
  });

  test("that contains itself is refused at the limit of depth", async () => {
    class Nested {
      async unmarshalFrom(reader) {
        await reader.unmarshal({ next: new Nested() });
      }
    }
    expect(lines(await rejectionOf(loadAsync(Nested, {})))).toEqual([
      expect.stringContaining("deeper than the limit of 32"),
    ]);
  });

  test("that never stops reading runs out of time", async () => {
    async function unmarshalFrom(reader) {
      while (!(await reader.get("never")));
    }
    const load = new Unmarshaller(sources({}), { timeout: 50 }).unmarshal({ a: { unmarshalFrom } });
    expect(lines(await rejectionOf(load))).toEqual([
      "Invalid: A unmarshalFrom() timed out after 50 ms",
    ]);
  });

  test("may be an arrow function that asks for its own class", async () => {
    class Own {
      host = string();
      unmarshalFrom = async (reader) => {
        this.host = (await reader.unmarshal(Own)).host.toUpperCase();
      };
    }
    expect((await loadAsync(Own, { HOST: "a" })).host).toBe("A");
  });

  test("shares nothing nested with the shape or another load", async () => {
    const db = {
      hosts: [],
      async unmarshalFrom(reader) {
        this.hosts.push(await reader.get("host"));
      },
    };
    const first = await loadAsync({ db }, { DB_HOST: "a" });
    const second = await loadAsync({ db }, { DB_HOST: "b" });
    expect([db.hosts, first.db.hosts, second.db.hosts]).toEqual([[], ["a"], ["b"]]);
  });

  test("may hold an object that contains itself", async () => {
    const context = { list: [] };
    context.list.push(context);
    const { db } = await loadAsync({ db: { context, unmarshalFrom() {} } }, {});
    expect(db.context).not.toBe(context);
    expect(db.context.list[0]).toBe(db.context);
  });

  test("explain names what it read, and hides text that no field describes", async () => {
    const typed = { unmarshalFrom: (reader) => reader.unmarshal({ user: string() }) };
    expect((await new Unmarshaller(sources(values)).explain({ db: typed })).fields).toMatchObject([
      { name: "DB_USER", value: "ann" },
    ]);

    const { fields } = await new Unmarshaller(sources(values)).explain({ db: new Database() });
    expect(fields.map(({ name, value }) => [name, value])).toEqual([
      ["DB_USER", "[redacted]"],
      ["DB_REVERSED_PASSWORD", "[redacted]"],
    ]);
  });

  test("is explained in the order of its calls, whichever is answered first", async () => {
    const source = {
      get: (key) => (key.asEnv() === "DB_SLOW" ? new Promise((done) => setTimeout(done, 5)) : "b"),
    };
    const db = { unmarshalFrom: (reader) => Promise.all([reader.get("slow"), reader.get("fast")]) };
    const { fields } = await new Unmarshaller(source).explain({ db });
    expect(fields.map(({ name }) => name)).toEqual(["DB_SLOW", "DB_FAST"]);
  });

  test("that unmarshalSync refuses is the only problem of its list", () => {
    const item = { unmarshalFrom: (reader) => reader.unmarshal({ user: string(), pool: int() }) };
    expect(failure({ dbs: list(item) }, { DBS_0_USER: "ann" }).message).toBe(
      "1 problem in the configuration\n  DBS_0  unmarshalFrom() is asynchronous: use await unmarshal(), not unmarshalSync()",
    );
  });
});

test.each(["validate", "unmarshalFrom"])("unmarshalSync refuses an async %s()", (hook) => {
  expect(problems({ a: { [hook]: () => Promise.reject(new Error("late")) } })).toEqual([
    `Invalid: A ${hook}() is asynchronous: use await unmarshal(), not unmarshalSync()`,
  ]);
});

suite("custom()", () => {
  test("reports what its parser threw", () => {
    const field = custom(() => {
      throw new Error("expected a colour");
    });
    expect(problems({ a: field }, { A: "x" })).toEqual([
      'BadValue: A "x" is not valid: expected a colour (s0)',
    ]);
  });

  test("refuses an async parser", () => {
    expect(problems({ a: custom(() => Promise.reject(new Error("late"))) }, { A: "x" })).toEqual([
      expect.stringContaining("use transform()"),
    ]);
  });
});

suite("transform()", () => {
  test("replaces a value, now or later", async () => {
    const shape = {
      a: transform(int(), (n) => n + 1),
      b: secret(transform({ c: 1 }, async ({ c }) => [c])),
    };
    const config = await loadAsync(shape, { A: 1, B_C: 5 });
    expect([config.a, config.b.reveal()]).toEqual([2, [5]]);
    expect(
      load(
        transform({ a: 1 }, ({ a }) => ({ twice: a * 2 })),
        { A: 2 },
      ),
    ).toEqual({ twice: 4 });
  });

  test("does not run on a failed field", () => {
    const run = vi.fn();
    expect(problems({ a: transform(int(), run) }, { A: "x" })).toHaveLength(1);
    expect(run).not.toHaveBeenCalled();
  });

  test("with partial, files further problems under each field", () => {
    const fields = {
      bad: int(),
      low: int(),
      unset: optional(int()),
      pin: secret(),
      items: list(int()),
    };
    const run = (value, { complete, reject }) => {
      expect([complete, value.bad, value.low]).toEqual([false, undefined, 1]);
      for (const path of [["bad"], ["low"], ["unset"], ["pin"], ["items", 1], []])
        reject(path, "loud", "quiet");
    };
    const values = { A_BAD: "x", A_LOW: 1, A_PIN: "1234", A_ITEMS: "1,2" };
    expect(problems({ a: transform(fields, run, { partial: true }) }, values)).toEqual([
      'BadValue: A_BAD "x" is not an integer (s0)',
      'BadValue: A_LOW "1" is not valid: loud (s0)',
      "Missing: A_UNSET is not set: loud",
      "BadValue: A_PIN the value is not valid: quiet (s0)",
      'BadValue: A_ITEMS[1] "2" is not valid: loud (s0)',
    ]);
  });
});

suite("a transform that applies defaults and rules of its own", () => {
  const ttl = () => optional(int(), { impliedDefault: 60 });

  test("gives its reason for refusing a field that is not set", () => {
    const shape = transform({ a: optional(int()), b: optional(int()) }, (_, { reject }) => {
      reject(["a"], "must be 443 with TLS");
      reject(["b"], "");
    });
    expect(problems(shape, {})).toEqual([
      "Missing: A is not set: must be 443 with TLS",
      "Missing: B is required; looked in s0",
    ]);
  });

  test("does not report again a field whose own transform threw", () => {
    const a = transform(string(), () => {
      throw new Error("no");
    });
    const shape = transform({ a }, (_, { reject }) => reject(["a"], "again"), { partial: true });
    expect(problems(shape, { A: "1" })).toEqual(["Invalid: A no (s0)"]);
  });

  test("sees no placeholder in a group that could not be read", () => {
    const run = vi.fn();
    problems({ a: transform(list({ ttl: ttl() }), run, { partial: true }) }, { A: "[1]" });
    expect(run.mock.calls[0][0]).toEqual([undefined]);
  });

  test("has its default explained only where it applies", async () => {
    const shape = { ttl: ttl(), cache: optional({ ttl: ttl() }) };
    const { fields } = await new Unmarshaller(sources({})).explain(shape);
    expect(fields.map(({ name, value, optionalGroup }) => [name, value, optionalGroup])).toEqual([
      ["TTL", "60", undefined],
      ["CACHE_TTL", undefined, "CACHE"],
    ]);
  });

  test("never has a JSON null read as its default", () => {
    expect(problems({ caches: list({ ttl: ttl() }) }, { CACHES: '[{"ttl":null}]' })).toEqual([
      "BadValue: CACHES[0] the value sets ttl to null, which cannot replace its default (s0)",
    ]);
  });
});

test.each([
  [new AggregateError([new Error("one"), "two"]), "Invalid: one; two"],
  [new RangeError(), "Invalid: RangeError"],
])("an error with no message still says something: %#", (error, line) => {
  expect(problems({ validate: () => error }, {})).toEqual([line]);
});
