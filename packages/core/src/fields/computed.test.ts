import { expect, describe as suite, test, vi } from "vitest";
import {
  changeOf,
  explain,
  failure,
  load,
  loadAsync,
  problems,
  renderings,
} from "../../test/loading.ts";
import {
  boolean,
  describe,
  duration,
  group,
  int,
  list,
  map,
  oneOf,
  optional,
  port,
  secret,
  string,
  transform,
  url,
} from "../index.ts";

class Config {
  secure = boolean({ defaultFrom: () => this.mode === "production" });
  mode = oneOf(["development", "production"], { default: "development" });
  dsn = optional(secret(), { requiredWhen: () => this.mode === "production" });
}

suite("defaultFrom", () => {
  test("sees the loaded fields, wherever they are declared", () => {
    expect(load(Config, {}).secure).toBe(false);
    expect(load(Config, { MODE: "production", DSN: "abcd" }).secure).toBe(true);
  });

  test("is not called when a source sets the field", () => {
    const defaultFrom = vi.fn();
    expect(load({ a: int({ defaultFrom }) }, { A: "1" })).toEqual({ a: 1 });
    expect(defaultFrom).not.toHaveBeenCalled();
  });

  test("gets the whole configuration as its argument, with the computed fields before it", () => {
    const shape = {
      http: { port: port({ default: 80 }), admin: port({ defaultFrom: (c) => c.http.port + 1 }) },
      site: url({ defaultFrom: (c) => `http://localhost:${c.http.admin}` }),
    };
    expect(load(shape, { HTTP_PORT: "3000" }).site.href).toBe("http://localhost:3001/");
  });

  test("`this` is the class that declares it, also in a group and in each item", () => {
    class Server {
      tls = false;
      port = port({ defaultFrom: () => (this.tls ? 443 : 80) });
    }
    const shape = { main: group(Server), spare: list(Server), named: map(Server) };
    const config = load(shape, {
      MAIN_TLS: "on",
      SPARE: '[{"tls":true},{"tls":false}]',
      NAMED_EU_TLS: "on",
    });
    expect([config.main, ...config.spare, config.named.EU].map((one) => one.port)).toEqual([
      443, 443, 80, 443,
    ]);
  });

  test("`this` is right in an instance that the enclosing class creates", () => {
    class Server {
      tls = false;
      port = port({ defaultFrom: () => (this.tls ? 443 : 80) });
    }
    class App {
      main = new Server();
    }
    expect(load(App, { MAIN_TLS: "on" }).main.port).toBe(443);
  });

  test("an instance that would be copied never computes from its placeholders", () => {
    class Server {
      mode = string();
      port = port({ defaultFrom: () => (this.mode === "tls" ? 443 : 80) });
    }
    expect(load({ main: new Server() }, { MAIN_MODE: "tls" }).main.port).toBe(443);
    expect(load(new Server(), { MODE: "tls" }).port).toBe(443);
  });

  test("nor does a function that reads a plain shape by its name, which stays as it was", () => {
    const server = { tls: false, port: port({ defaultFrom: () => (server.tls ? 443 : 80) }) };
    const shape = {
      debug: false,
      verbose: boolean({ defaultFrom: () => shape.debug }),
      all: list(server),
    };
    const before = Object.values(shape);
    expect(load(shape, { DEBUG: "on", ALL: '[{"tls":true},{"tls":false}]' })).toMatchObject({
      verbose: true,
      all: [{ port: 443 }, { port: 80 }],
    });
    expect(Object.values(shape).map((value, at) => value === before[at])).toEqual([
      true,
      true,
      true,
    ]);
    expect(server.tls).toBe(false);
  });

  test("reading a later computed field is an error that says so", () => {
    const shape = { a: int({ defaultFrom: (c) => c.b ?? 0 }), b: int({ defaultFrom: () => 1 }) };
    expect(problems(shape, {})).toEqual([
      "Invalid: A defaultFrom() reads b, which is computed later: declare that first",
    ]);
    expect(load(shape, { B: "2" })).toEqual({ a: 2, b: 2 });
  });

  test("its result is checked like any default", () => {
    expect(load({ a: duration({ defaultFrom: () => "2s" }) }, {})).toEqual({ a: 2000 });
    expect(load({ a: list(int(), { defaultFrom: () => [1] }) }, {})).toEqual({ a: [1] });
    expect(problems({ a: port({ defaultFrom: () => 70_000 }) }, {})).toEqual([
      "BadValue: A has a computed default that is not a port (1-65535)",
    ]);
    expect(problems({ a: int({ defaultFrom: () => undefined }) }, {})).toEqual([
      "Missing: A is required; looked in s0",
    ]);
    expect(load({ a: optional(int({ defaultFrom: () => undefined })) }, {})).toEqual({
      a: undefined,
    });
  });

  test("an asynchronous or throwing function is a problem of its field", async () => {
    const shape = {
      a: int({ defaultFrom: async () => 1 }),
      b: int({ defaultFrom: () => JSON.parse("") }),
    };
    expect(problems(shape, {})).toEqual([
      "Invalid: A defaultFrom() must not be asynchronous",
      "Invalid: B Unexpected end of JSON input",
    ]);
  });

  test("sees the result of an asynchronous transform, and validate() sees its own", async () => {
    const seen = [];
    const shape = {
      b: int({ defaultFrom: (c) => c.a + 1 }),
      a: transform(int(), async (value) => value * 2),
      validate() {
        seen.push(this.b);
      },
    };
    expect(await loadAsync(shape, { A: "2" })).toMatchObject({ a: 4, b: 5 });
    expect(seen).toEqual([5]);
  });

  test("leaves plain properties behind", () => {
    const descriptors = Object.values(Object.getOwnPropertyDescriptors(load(Config, {})));
    expect(descriptors.map(({ writable }) => writable)).toEqual([true, true, true]);
  });

  test("a default made from a secret is not shown", async () => {
    const shape = {
      password: secret(),
      again: secret(string({ defaultFrom: (c) => c.password })),
      header: string({ defaultFrom: (c) => `Key ${c.password.reveal()}` }),
    };
    const values = { PASSWORD: "hunter2!" };
    expect(load(shape, values).again.reveal()).toBe("hunter2!");
    expect(renderings(await explain(shape, values))).not.toContain("hunter2");
  });

  test("cannot stand beside a default", () => {
    expect(problems({ a: int({ default: 1, defaultFrom: () => 2 }) })).toEqual([
      "BadType: A has both a default and a defaultFrom: keep one",
    ]);
  });
});

suite("requiredWhen", () => {
  test("is a Missing in the same report as other problems", () => {
    expect(load(Config, {}).dsn).toBeUndefined();
    expect(problems(Config, { MODE: "production", SECURE: "2" })).toEqual([
      expect.stringMatching(/^BadValue: SECURE/),
      "Missing: DSN is required; looked in s0",
    ]);
  });

  test("sees every computed default", () => {
    const shape = {
      cert: optional(string(), { requiredWhen: (c) => c.tls }),
      tls: boolean({ defaultFrom: () => true }),
    };
    expect(problems(shape, {})).toEqual(["Missing: CERT is required; looked in s0"]);
  });

  test("on a group, requires its required fields", () => {
    const smtp = optional({ host: string(), port: 25 }, { requiredWhen: (c) => c.mail });
    expect(load({ smtp, mail: false }, {})).toEqual({ smtp: undefined, mail: false });
    expect(problems({ smtp, mail: true }, {})).toEqual([
      "Missing: SMTP_HOST is required; looked in s0",
    ]);
  });

  test("two fields may require each other", () => {
    const shape = {
      key: optional(string(), { requiredWhen: (c) => c.cert !== undefined }),
      cert: optional(string(), { requiredWhen: (c) => c.key !== undefined }),
    };
    expect(load(shape, {})).toEqual({ key: undefined, cert: undefined });
    expect(failure(shape, { KEY: "k" }).errors.map(({ variable }) => variable)).toEqual(["CERT"]);
  });
});

test("neither adds a problem when a field that it reads has failed", () => {
  expect(problems(Config, { MODE: "prod" })).toEqual([expect.stringMatching(/^BadValue: MODE/)]);
  const shape = {
    db: { host: string() },
    a: string({ defaultFrom: (c) => c.db.host.trim() }),
    b: string({ defaultFrom: (c) => c.a }),
    c: optional(int(), { requiredWhen: (c) => !c.db.host }),
  };
  expect(problems(shape, {})).toEqual(["Missing: DB_HOST is required; looked in s0"]);
});

test("describe, explain and watch know of both", async () => {
  expect(describe(Config)).toMatchObject([
    { name: "SECURE", required: false, hasDefault: true, computed: true },
    { name: "MODE" },
    { name: "DSN", required: false, conditional: true },
  ]);
  const production = { MODE: "production", DSN: "abcd" };
  expect((await explain(Config, production)).fields[0]).toMatchObject({
    value: "true",
    origin: "default",
  });
  const { config, keys } = await changeOf(Config, { DSN: "abcd" }, production);
  expect(config.secure).toBe(true);
  expect(keys.map(String)).toEqual(["secure", "mode"]);
});
