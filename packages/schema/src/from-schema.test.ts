import {
  type ConfigError,
  chain,
  describe as describeShape,
  duration,
  type Getter,
  list,
  objectGetter,
  optional,
  port,
  Secret,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { load, problems } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

type Schema = StandardSchemaV1<Record<string, unknown>>;

const apps: Record<string, Schema> = {
  zod: z.object({
    database: z.object({
      host: z.string().default("localhost"),
      port: z.int().max(65535).default(5432).describe("Where it listens"),
    }),
    tls: z.object({ cert: z.string(), verify: z.boolean().default(true) }).optional(),
    name: z.string().min(3),
    debug: z.boolean().optional(),
    level: z.enum(["info", "warn"]).default("info"),
    proxy: z.string().nullable(),
    since: z.date().optional(),
    quota: z.bigint().optional(),
    servers: z.array(z.object({ host: z.string(), weight: z.number().default(1) })).optional(),
    limits: z.record(z.string(), z.number()).optional(),
  }),
  valibot: standard(
    v.object({
      database: v.object({
        host: v.optional(v.string(), "localhost"),
        port: v.optional(
          v.pipe(v.number(), v.integer(), v.maxValue(65535), v.description("Where it listens")),
          5432,
        ),
      }),
      tls: v.optional(v.object({ cert: v.string(), verify: v.optional(v.boolean(), true) })),
      name: v.pipe(v.string(), v.minLength(3)),
      debug: v.optional(v.boolean()),
      level: v.optional(v.picklist(["info", "warn"]), "info"),
      proxy: v.nullable(v.string()),
      since: v.optional(v.date()),
      quota: v.optional(v.bigint()),
      servers: v.optional(
        v.array(v.object({ host: v.string(), weight: v.optional(v.number(), 1) })),
      ),
      limits: v.optional(v.record(v.string(), v.number())),
    }),
  ),
  arktype: type({
    database: {
      host: "string = 'localhost'",
      port: type("number.integer <= 65535").describe("Where it listens").default(5432),
    },
    "tls?": { cert: "string", verify: "boolean = true" },
    name: "string >= 3",
    "debug?": "boolean",
    level: "'info' | 'warn' = 'info'",
    proxy: "string | null",
    "since?": "Date",
    "quota?": "bigint",
    "servers?": type({ host: "string", weight: "number = 1" }).array(),
    "limits?": "Record<string, number>",
  }),
};

describe.each(Object.entries(apps))("an object of %s", (_, schema) => {
  const shape = fromSchema(schema);

  it("applies its defaults, also in a nested object that nothing sets", () => {
    expect(load(shape, { NAME: "shop" })).toStrictEqual({
      database: { host: "localhost", port: 5432 },
      name: "shop",
      level: "info",
      proxy: null,
    });
  });

  it("converts each text to its field's type", async () => {
    const env = {
      DATABASE_PORT: "6543",
      TLS_CERT: "a.pem",
      NAME: "007",
      DEBUG: "false",
      LEVEL: "WARN",
      PROXY: "null",
      SINCE: "2024-02-29",
      QUOTA: "9007199254740993",
      SERVERS: '[{"host":"a"}]',
      SERVERS_1_HOST: "b",
      SERVERS_1_WEIGHT: "0.5",
      LIMITS: "free:1,paid:2",
    };
    expect(await new Unmarshaller(envGetter({ env })).unmarshal(shape)).toStrictEqual({
      database: { host: "localhost", port: 6543 },
      tls: { cert: "a.pem", verify: true },
      name: "007",
      debug: false,
      level: "warn",
      proxy: "null",
      since: new Date("2024-02-29"),
      quota: 9007199254740993n,
      servers: [
        { host: "a", weight: 1 },
        { host: "b", weight: 0.5 },
      ],
      limits: { free: 1, paid: 2 },
    });
  });

  it("reports its issues and the engine's together, each once, by name and origin", async () => {
    const env = { APP_DATABASE_PORT: "70000", APP_DEBUG: "maybe", APP_TLS_VERIFY: "no" };
    const source = chain(objectGetter({ name: "x" }), envGetter({ prefix: "APP", env }));
    const error = (await new Unmarshaller(source).unmarshal(shape).catch((e) => e)) as ConfigError;
    expect(error.errors.map((one) => [one.name, one.variable, one.origin]).sort()).toEqual([
      ["BadValue", "APP_DATABASE_PORT", "env"],
      ["BadValue", "APP_DEBUG", "env"],
      ["BadValue", "NAME", "object"],
      ["Missing", "APP_TLS_CERT", undefined],
    ]);
    expect(error.message).toMatch(/"70000" is not valid: .*(65535|Where it listens)/);
  });

  it("is described with its types, defaults and descriptions", () => {
    const fields = Object.fromEntries(describeShape(shape).map((field) => [field.name, field]));
    expect(fields).toMatchObject({
      DATABASE_PORT: { type: "int", default: "5432", description: "Where it listens" },
      NAME: { type: "string", required: true },
      TLS_CERT: { required: false, requiredWith: "TLS" },
      LEVEL: { choices: ["info", "warn"], default: "info" },
      PROXY: { required: false, hasDefault: false },
      SERVERS: { type: "list(group)" },
      LIMITS: { type: "map(number)" },
    });
  });

  it("is explained", async () => {
    const source = chain(objectGetter({ NAME: "old" }), envGetter({ env: { NAME: "x" } }));
    const { fields, problems } = await new Unmarshaller(source).explain(shape);
    expect(Object.fromEntries(fields.map((field) => [field.name, field]))).toMatchObject({
      NAME: { value: "x", origin: "env", overrode: [{ value: "old" }] },
      DATABASE_HOST: { value: "localhost", origin: "default" },
    });
    expect(problems.map((problem) => problem.variable)).toEqual(["NAME"]);
  });

  it("refuses an unused key under strict", () => {
    const source = objectGetter({ NAME: "shop", DATABASE_PROT: "1" });
    expect(problems(() => new Unmarshaller(source, { strict: true }).unmarshalSync(shape))).toEqual(
      ["UnknownKey DATABASE_PROT is not a setting; did you mean DATABASE_PORT?"],
    );
  });

  it("is watched, and keeps the last value that it accepted", async () => {
    const values = { NAME: "shop", DATABASE_PORT: "1" };
    let notify = (): void => {};
    const source: Getter = {
      ...objectGetter(values),
      watch(onChange) {
        notify = onChange;
        return () => {};
      },
    };
    const onChange = vi.fn();
    const onError = vi.fn();
    const watcher = await new Unmarshaller(source).watch(shape, { onChange, onError });
    values.DATABASE_PORT = "70000";
    notify();
    await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 20_000);
    expect(watcher.current).toMatchObject({ database: { port: 1 } });
    values.DATABASE_PORT = "2";
    notify();
    await vi.waitFor(
      () => expect(watcher.current).toMatchObject({ database: { port: 2 } }),
      20_000,
    );
    expect(onChange.mock.calls.map((call) => String(call[2]))).toEqual(["database.port"]);
    await watcher.close();
  });

  it("takes secrets, names and aliases from fields", () => {
    const fields = {
      database: { key: "DB" },
      "database.port": port({ alias: ["PGPORT"] }),
      "database.host": secret(),
      "servers.*.host": secret(),
    };
    const config = load(fromSchema(schema, { fields }), {
      NAME: "shop",
      DB_HOST: "db",
      PGPORT: "7",
      SERVERS_0_HOST: "a",
    }) as unknown as { database: { host: Secret; port: number }; servers: [{ host: Secret }] };
    expect(config.database.port).toBe(7);
    expect(config.database.host.reveal()).toBe("db");
    expect(config.servers[0].host.reveal()).toBe("a");
  });
});

describe.each<[string, StandardSchemaV1<unknown, number>, StandardSchemaV1]>([
  ["zod", z.number().min(10), z.number().optional()],
  ["valibot", standard(v.pipe(v.number(), v.minValue(10))), standard(v.optional(v.number()))],
  ["arktype", type("number >= 10"), type("number | undefined")],
])("a leaf of %s", (_, atLeastTen, maybe) => {
  class Config {
    plain = fromSchema(atLeastTen, { key: "SIZE", alias: ["N"], description: "How many" });
    hidden = secret(fromSchema(atLeastTen));
    many = list(fromSchema(atLeastTen));
    wrapped = optional(fromSchema(atLeastTen));
    own = fromSchema(maybe);
  }

  it("loads alone and inside secret(), list() and optional()", () => {
    const config = load(Config, { N: "10", HIDDEN: "11", MANY: "12,13" });
    expect(config).toEqual({ plain: 10, hidden: expect.any(Secret), many: [12, 13] });
    expect(config.hidden.reveal()).toBe(11);
    expect(describeShape(Config)).toMatchObject([
      { name: "SIZE", required: true, description: "How many", aliases: ["N"] },
      { secret: true },
      { type: "list(number)" },
      { required: false },
      { required: false },
    ]);
  });

  it("reports under each name", () => {
    expect(
      problems(() => load(Config, { HIDDEN: "7", MANY: "12,3", WRAPPED: "4", OWN: "x" })),
    ).toEqual([
      "Missing SIZE is required (How many); looked in test",
      "BadValue HIDDEN the value is not valid: must be at least 10",
      expect.stringMatching(/^BadValue MANY\[1\] "3" is not valid: .*10/),
      expect.stringMatching(/^BadValue WRAPPED "4" is not valid: .*10/),
      'BadValue OWN "x" is not a number',
    ]);
  });
});

describe("fromSchema", () => {
  it("never lets a coercion see text, or an unset value", () => {
    const flag = z.coerce.boolean();
    const shape = { a: fromSchema(z.object({ flag })), b: fromSchema(flag) };
    expect(load(shape, { A_FLAG: "false", B: "0" })).toEqual({ a: { flag: false }, b: false });
    expect(problems(() => load({ ...shape, c: fromSchema(z.coerce.string()) }))).toEqual(
      ["A_FLAG", "B", "C"].map((name) => `Missing ${name} is required; looked in test`),
    );
  });

  it("gives text to a schema that converts it itself", () => {
    const shape = {
      a: fromSchema(z.stringbool({ truthy: ["aye"], falsy: ["nay"] })),
      b: fromSchema(z.stringbool().default(true)),
      c: fromSchema(z.string().transform((text) => text.split(";"))),
      d: fromSchema(standard(v.pipe(v.string(), v.transform(Number), v.number()))),
      e: fromSchema(type("string.numeric.parse")),
    };
    expect(load(shape, { A: "nay", C: "x;y", D: "0x10", E: "1.5" })).toEqual({
      a: false,
      b: true,
      c: ["x", "y"],
      d: 16,
      e: 1.5,
    });
  });

  it("validates once for each load, and never to discover", () => {
    const check = vi.fn(() => true);
    const shape = fromSchema(z.object({ a: z.string().default("x") }).refine(check));
    describeShape(shape);
    expect(check).not.toHaveBeenCalled();
    load(shape);
    expect(check).toHaveBeenCalledOnce();
  });

  it("reports a rule across fields under the field that it names", () => {
    const schema = z
      .object({ tls: z.boolean(), cert: z.string().optional(), min: z.int(), max: z.int() })
      .refine(({ tls, cert }) => !tls || cert, { path: ["cert"], message: "TLS needs it" })
      .refine(({ min, max }) => min <= max, "min must not exceed max");
    expect(
      problems(() => load({ web: fromSchema(schema) }, { web: { tls: true, min: 2, max: 1 } })),
    ).toEqual(["Missing WEB_CERT is not set: TLS needs it", "Invalid WEB min must not exceed max"]);
  });

  const isFree = async (name: string): Promise<boolean> => name !== "taken";
  it.each<[string, Schema]>([
    ["zod", z.object({ name: z.string().refine(isFree, "is taken") })],
    [
      "valibot",
      // The converter's types only name synchronous schemas.
      standard(
        v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, "is taken")) }) as never,
      ),
    ],
  ])("waits for an async schema of %s, which unmarshalSync refuses", async (_, schema) => {
    const from = (NAME: string): Promise<unknown> =>
      new Unmarshaller(objectGetter({ NAME })).unmarshal(fromSchema(schema));
    expect(await from("free")).toEqual({ name: "free" });
    await expect(from("taken")).rejects.toThrow('"taken" is not valid: is taken');
    expect(() => load(fromSchema(schema), { NAME: "free" })).toThrow(/async/);
  });

  it("runs an async check of zod once, and leaves no promise to reject unhandled", async () => {
    const check = vi.fn(() => Promise.reject(new Error("no route")));
    const shape = fromSchema(z.object({ a: z.string().refine(check) }));
    await expect(new Unmarshaller(objectGetter({ A: "x" })).unmarshal(shape)).rejects.toThrow(
      "no route",
    );
    expect(check).toHaveBeenCalledOnce();
  });

  it("does not take a zod schema that throws for an async one", () => {
    const shape = { home: fromSchema(z.string().transform((text) => new URL(text))) };
    expect(problems(() => load(shape, { HOME: "x" }))).toEqual([
      'BadValue HOME "x" is not valid: the schema threw TypeError: Invalid URL',
    ]);
  });

  it("gives up on a schema that never answers", async () => {
    const shape = fromSchema(z.object({ a: z.string() }).refine(() => new Promise(() => {})));
    const unmarshaller = new Unmarshaller(objectGetter({ A: "x" }), { timeout: 50 });
    await expect(unmarshaller.unmarshal(shape)).rejects.toThrow(/50 ms/);
  });

  it("says how to make a valibot schema list its fields", () => {
    expect(() => fromSchema(v.object({ a: v.string() }))).toThrow(/toStandardJsonSchema\(\)/);
  });

  it("needs no JSON Schema when it is told the field", () => {
    const shape = {
      mail: fromSchema(v.pipe(v.string(), v.email()), { fields: { "": string() } }),
      wait: fromSchema(z.number().max(60_000).default(5000), { fields: { "": duration() } }),
    };
    expect(load(shape, { MAIL: "a@example.com" })).toEqual({ mail: "a@example.com", wait: 5000 });
    expect(problems(() => load(shape, { MAIL: "a", WAIT: "2m" }))).toEqual([
      'BadValue MAIL "a" is not valid: Invalid email',
      expect.stringMatching(/^BadValue WAIT "2m" is not valid: .*60000/),
    ]);
  });

  it("refuses what is not a schema", () => {
    expect(() => fromSchema({ port: 1 } as never)).toThrow(/needs a Standard Schema/);
  });
});
