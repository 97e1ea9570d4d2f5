import { inspect } from "node:util";
import {
  describe as describeShape,
  duration,
  group,
  int,
  json,
  list,
  map,
  optional,
  port,
  secret,
  string,
  url,
} from "@flatpack/core";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { load, problems } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

describe("fields", () => {
  it("converts with the given field, and keeps the schema's default and description", () => {
    const schema = z.object({ wait: z.number().default(30_000).describe("How long") });
    const shape = fromSchema(schema, { fields: { wait: duration() } });
    expect([load(shape), load(shape, { WAIT: "2s" })]).toEqual([{ wait: 30_000 }, { wait: 2000 }]);
    expect(describeShape(shape)).toMatchObject([
      { type: "duration", default: "30s", description: "How long", required: false },
    ]);
  });

  it("prefers the given field's own default and description", () => {
    const schema = z.object({ a: z.int().default(1).describe("old"), b: z.int().nullable() });
    const shape = fromSchema(schema, {
      fields: { a: port({ default: 2, description: "new" }), b: 3 },
    });
    expect(load(shape)).toEqual({ a: 2, b: 3 });
    expect(describeShape(shape)[0]).toMatchObject({ default: "2", description: "new" });
  });

  it("supplies what discovery refuses", () => {
    const schema = z.object({
      home: z.instanceof(URL),
      extra: z.record(z.string(), z.unknown()),
      flag: z.preprocess((text) => text === "true", z.boolean()),
    });
    const shape = fromSchema(schema, {
      fields: { home: url(), "extra.*": json(), flag: string() },
    });
    expect(load(shape, { HOME: "https://example.com", EXTRA_a: "[1]", FLAG: "true" })).toEqual({
      home: new URL("https://example.com"),
      extra: { a: [1] },
      flag: true,
    });
  });

  it("keeps the discovered field under options", () => {
    const schema = z.object({
      web: z.object({ ports: z.array(z.int()), base: z.string().default("/") }),
    });
    const shape = fromSchema(schema, {
      key: "APP",
      fields: {
        web: { key: "" },
        "web.ports": { separator: ";" },
        "web.base": { allowEmpty: true },
      },
    });
    expect(load(shape, { APP_PORTS: "1;2", APP_BASE: "" })).toEqual({
      web: { ports: [1, 2], base: "" },
    });
  });

  it.each<[object, string]>([
    [
      { "db.pasword": secret() },
      "db.pasword is in fields, but is not a setting: the schema has db.password",
    ],
    [{ "bd.password": secret() }, "the schema has db"],
    [{ db: json(), "db.password": secret() }, "db is read as one value"],
    [{ db: { secret: true } }, 'db has "secret" in fields, which is not one of key'],
    [{ db: z.string() }, "use fromSchema()"],
    [{ db: group({ password: secret() }) }, "name each secret by its own path"],
    [{ "db.password": int({ default: "x" }) }, "db.password has a default that"],
    [{ "db.password": null }, "db.password is null"],
    [{ "db.password": secret }, "db.password is not a field in fields: call it"],
  ])("refuses entry %#", (fields, expected) => {
    const schema = z.object({ db: z.object({ password: z.string() }) });
    expect(problems(() => fromSchema(schema, { fields }))).toEqual([
      expect.stringContaining(expected),
    ]);
  });
});

describe("a secret in fields", () => {
  it("is validated and transformed in the clear, and comes back as a Secret", () => {
    const schema = z.object({ pin: z.string().trim().length(4), code: z.int() }).readonly();
    const shape = fromSchema(schema, { fields: { pin: secret(), code: secret(int()) } });
    const config = load(shape, { PIN: " 1234 ", CODE: "987" });
    expect([config.pin.reveal(), config.code.reveal()]).toEqual(["1234", 987]);
    expect(inspect(config) + JSON.stringify(config)).not.toMatch(/1234|987/);
    expect(Object.isFrozen(config)).toBe(true);
  });

  it("is a Secret when the schema's default supplies it, and absent when nothing does", () => {
    const schema = z.object({
      a: z.string().default("dev"),
      b: z.string().optional(),
      c: z.string().nullable(),
      d: z.object({ e: z.string() }).default({ e: "inner" }),
      f: z.object({ g: z.string() }).optional(),
    });
    const shape = fromSchema(schema, {
      fields: { a: secret(), b: optional(secret()), c: secret(), "d.e": secret(), "f.g": secret() },
    });
    for (const config of [load(shape), load(shape)]) {
      expect([config.a.reveal(), config.d.e.reveal()]).toEqual(["dev", "inner"]);
      expect([config.b, config.c, config.f]).toEqual([undefined, null, undefined]);
    }
    expect(describeShape(shape)[0]).toMatchObject({
      secret: true,
      hasDefault: true,
      default: undefined,
    });
  });

  it.each([{}, { A: "x", B: "x", C: "k=x", D: "k=x" }])(
    "is the collection or its items: %j",
    (set) => {
      const array = z.array(z.string()).default(["x"]);
      const record = z.record(z.string(), z.string()).default({ k: "x" });
      const shape = fromSchema(z.object({ a: array, b: array, c: record, d: record }), {
        fields: {
          a: secret(list(string(), { min: 1 })),
          b: list(secret()),
          c: secret(map(string())),
          d: map(secret()),
        },
      });
      const { a, b, c, d } = load(shape, set);
      expect([a.reveal(), b[0]?.reveal(), c.reveal(), d.k?.reveal()]).toEqual([
        ["x"],
        "x",
        { k: "x" },
        "x",
      ]);
    },
  );

  it("keeps the discovered type when it is a bare secret()", () => {
    const schema = z.object({
      flag: z.coerce.boolean(),
      pins: z.array(z.int()),
      db: z.object({ host: z.string(), port: z.int().default(1) }),
    });
    const shape = fromSchema(schema, { fields: { flag: secret(), pins: secret(), db: secret() } });
    const variables = { FLAG: "false", PINS: "1,2", DB_HOST: "h" };
    const { flag, pins, db } = load(shape, variables);
    expect([flag.reveal(), pins.reveal(), db.reveal()]).toEqual([
      false,
      [1, 2],
      { host: "h", port: 1 },
    ]);
    expect(problems(() => load(shape, { ...variables, DB_PORT: "hunter" }))).toEqual([
      "BadValue DB_PORT the value is not an integer",
    ]);
    const renamed = { flag: secret(string(), { alias: ["F"] }) };
    expect(() => fromSchema(schema, { fields: renamed })).toThrow("give secret() its type");
  });

  it.each<[string, z.ZodType, string, object]>([
    [
      "renames it in an item",
      z.array(z.object({ pin: z.string().optional() }).transform(({ pin }) => ({ code: pin }))),
      "*.pin",
      { X_0_PIN: "1234" },
    ],
    [
      "renames it in a member of a union",
      z.union([
        z.object({ pin: z.string() }).transform(({ pin }) => ({ code: pin })),
        z.object({ path: z.string() }),
      ]),
      "pin",
      { X_PIN: "1234" },
    ],
    [
      "turns its list into an object",
      z.array(z.string()).transform(([first]) => ({ first })),
      "*",
      { X: "1234" },
    ],
  ])("is not handed on when the schema %s", (_, schema, path, variables) => {
    const shape = { x: fromSchema(schema, { fields: { [path]: secret() } }) };
    expect(() => load(shape, variables)).toThrow("a secret cannot be found in its output");
  });

  it("may belong to a member of a union that is not chosen", () => {
    const schema = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("disk") }),
      z.object({ kind: z.literal("s3"), pin: z.string() }),
    ]);
    const shape = fromSchema(schema, { fields: { pin: secret() } });
    expect(load(shape, { KIND: "disk", PIN: "1234" })).toEqual({ kind: "disk" });
    const config = load(shape, { KIND: "s3", PIN: "1234" });
    expect(config.kind === "s3" && config.pin.reveal()).toBe("1234");
  });

  it.each([
    [
      "renames it",
      z.object({ pin: z.string().optional() }).transform(({ pin }) => ({ code: pin })),
    ],
    ["joins it into text", z.object({ pin: z.string() }).transform(({ pin }) => `pin=${pin}`)],
    [
      "copies it into a Map",
      z.object({ pin: z.string() }).transform((all) => new Map(Object.entries(all))),
    ],
  ])("fails the load when the schema %s", (_, schema) => {
    const shape = { x: fromSchema(schema, { fields: { pin: secret() } }) };
    expect(problems(() => load(shape, { X_PIN: "1234" }))).toEqual([
      expect.stringContaining("a secret cannot be found in its output"),
    ]);
  });
});
