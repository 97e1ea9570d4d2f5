import {
  describe as describeShape,
  type Infer,
  int,
  optional,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { failure, load, problems, renderings } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

/** Loads from an environment, and gives the hints too. */
function fromEnv<S extends object>(
  shape: S,
  env: Record<string, string>,
  prefix?: string,
): [Infer<S>, string[]] {
  const hints: string[] = [];
  const onWarning = (hint: unknown): void => void hints.push(String(hint));
  return [new Unmarshaller(envGetter({ env, prefix }), { onWarning }).unmarshalSync(shape), hints];
}

const mode = z.enum(["development", "production"]).default("development");
const PRODUCTION = { MODE: "production" };

describe("an option in fields", () => {
  it("env names the only variable", () => {
    const schema = z.object({ path: z.string().default("/"), port: z.int().max(9) });
    const shape = fromSchema(schema, { fields: { path: { env: "BASE" }, port: { env: "P" } } });
    expect(fromEnv(shape, { PATH: "/bin", P: "1" })).toEqual([{ path: "/", port: 1 }, []]);
    expect(fromEnv(shape, { BASE: "/a", P: "1" }, "APP")[0].path).toBe("/a");
    expect(() => fromEnv(shape, { P: "10" })).toThrow(/ P +"10" is not valid/);
    expect(describeShape(shape).map(({ name }) => name)).toEqual(["BASE", "P"]);
  });

  it("formerly and deprecated give hints", () => {
    const shape = fromSchema(z.object({ workers: z.int().default(1), old: z.int().optional() }), {
      fields: { workers: { formerly: "THREADS" }, old: { deprecated: "remove it" } },
    });
    expect(fromEnv(shape, {})).toEqual([{ workers: 1 }, []]);
    const [config, hints] = fromEnv(shape, { THREADS: "4", OLD: "1" });
    expect(config).toEqual({ workers: 4, old: 1 });
    expect(hints).toEqual([
      expect.stringMatching(/THREADS.*WORKERS/),
      expect.stringMatching(/OLD.*remove it/),
    ]);
  });

  it("verbatim turns off the hints about a text", () => {
    const schema = z.object({ a: z.string(), b: z.string() });
    const shape = fromSchema(schema, { fields: { a: { verbatim: true } } });
    expect(fromEnv(shape, { A: '"x"', B: '"x"' })[1]).toEqual([expect.stringMatching(/\bB\b/)]);
  });

  it("sensitive overrides the guess from the name, either way", () => {
    const echo = z.string().refine(() => false, { error: ({ input }) => `no ${input}` });
    const shape = fromSchema(z.object({ note: echo, sortKey: echo }), {
      fields: { note: { sensitive: true }, sortKey: { sensitive: false } },
    });
    const error = failure(() => load(shape, { NOTE: "hunter", SORT_KEY: "title" }));
    expect(error.message).toContain('"title" is not valid: no title');
    expect(renderings(error)).not.toContain("hunter");
  });
});

describe("defaultFrom in fields", () => {
  const shape = fromSchema(
    z.object({ secure: z.boolean(), mode, workers: z.int().max(8).default(1) }),
    {
      fields: {
        secure: { defaultFrom: (input) => input.mode !== "development" },
        workers: { defaultFrom: (input) => (input.secure ? 4 : undefined) },
      },
    },
  );

  it("sees the schema's defaults, and comes before them", () => {
    expect(load(shape)).toEqual({ secure: false, mode: "development", workers: 1 });
    expect(load(shape, PRODUCTION)).toMatchObject({ secure: true, workers: 4 });
    expect(load(shape, { ...PRODUCTION, SECURE: "no" })).toMatchObject({ workers: 1 });
    expect(describeShape(shape)[2]).toMatchObject({ computed: true, default: undefined });
  });

  it("adds no problem when what it reads has failed", () => {
    expect(problems(() => load(shape, { MODE: "prod" }))).toEqual([
      expect.stringMatching(/^BadValue MODE/),
    ]);
  });

  it("has its result checked by the schema", () => {
    const bad = fromSchema(z.object({ a: z.int().max(1) }), {
      fields: { a: { defaultFrom: () => 2 } },
    });
    expect(problems(() => load(bad))).toEqual([expect.stringMatching(/^BadValue A .*<=1/)]);
  });

  it("sees a secret as the schema does, and explain does not show the copy", async () => {
    const db = z.object({ pin: z.string(), login: z.string() });
    const nested = {
      app: fromSchema(z.object({ db }), {
        fields: { "db.pin": secret(), "db.login": { defaultFrom: ({ db }) => `ann ${db.pin}` } },
      }),
    };
    const env = { APP_DB_PIN: "hunter" };
    expect(load(nested, env).app.db.login).toBe("ann hunter");
    const explained = await new Unmarshaller(envGetter({ env })).explain(nested);
    expect(JSON.stringify(explained)).not.toContain("hunter");
  });

  it("works in a field too, and around a single value", () => {
    class Config {
      base = 1;
      one = fromSchema(z.int(), { fields: { "": { defaultFrom: () => this.base + 1 } } });
      two = fromSchema(z.object({ a: z.int().default(0) }), {
        fields: { a: int({ defaultFrom: () => this.base + 2 }) },
      });
    }
    expect(load(Config, { BASE: "5" })).toEqual({ base: 5, one: 6, two: { a: 7 } });
  });
});

describe("requiredWhen in fields", () => {
  const requiredWhen = (input: { mode?: string }): boolean => input.mode === "production";

  describe.each([
    ["as an option", { requiredWhen }],
    ["in a field", optional(string(), { requiredWhen })],
  ])("%s", (_, dsn) => {
    it.each<[string, z.ZodType, unknown]>([
      ["an optional", z.string().optional(), undefined],
      ["a nullable", z.string().nullable(), null],
      ["a default", z.string().default("local"), "local"],
    ])("demands %s, in the same report as other problems", (_, type, unset) => {
      const shape = fromSchema(z.object({ dsn: type, mode, n: z.int().max(1).optional() }), {
        fields: { dsn },
      });
      expect(load(shape).dsn).toBe(unset);
      expect(load(shape, { ...PRODUCTION, DSN: "x" }).dsn).toBe("x");
      expect(problems(() => load(shape, { ...PRODUCTION, N: "2" }))).toEqual([
        expect.stringMatching(/^Missing DSN is required/),
        expect.stringMatching(/^BadValue N/),
      ]);
      expect(describeShape(shape)[0]).toMatchObject({ required: false, conditional: true });
    });
  });

  it("demands a secret, and a group", () => {
    const db = z.object({ host: z.string() }).optional();
    const shape = fromSchema(z.object({ mode, pin: z.string().optional(), db }), {
      fields: { pin: optional(secret(), { requiredWhen }), db: { requiredWhen } },
    });
    expect(load(shape)).toEqual({ mode: "development" });
    expect(load(shape, { PIN: "1" }).pin?.reveal()).toBe("1");
    expect(failure(() => load(shape, PRODUCTION)).errors.map(({ variable }) => variable)).toEqual([
      "PIN",
      "DB_HOST",
    ]);
  });

  it.each<[object, string]>([
    [{ a: { requiredWhen } }, "the schema always requires it"],
    [{ b: optional(secret(), { requiredWhen }) }, "give secret() its type"],
    [{ b: secret(string({ formerly: "C" })) }, "give secret() its type"],
  ])("is refused where it would be lost: %#", (fields, expected) => {
    const schema = z.object({ a: z.int(), b: z.int().optional() });
    expect(problems(() => fromSchema(schema, { fields }))).toEqual([
      expect.stringContaining(expected),
    ]);
  });
});

describe("two properties with one name", () => {
  const text = z.string().optional();
  const proxies = z.object({ no_proxy: text, NO_PROXY: text });

  it.each<Record<string, string>>([
    {},
    { no_proxy: "lower" },
    { NO_PROXY: "upper" },
    { no_proxy: "lower", NO_PROXY: "upper" },
  ])("each read their own variable if only the case differs: %j", (env) => {
    expect(fromEnv(fromSchema(proxies), env)).toEqual([env, []]);
  });

  it("keep a name that fields gives", () => {
    const shape = fromSchema(proxies, { fields: { no_proxy: { key: "OTHER" } } });
    expect(fromEnv(shape, { OTHER: "a" })[0]).toEqual({ no_proxy: "a" });
  });

  it("are otherwise both named", () => {
    const shape = fromSchema(z.object({ db: z.object({ host: text }), dbHost: text }));
    expect(problems(() => load(shape))).toEqual([
      expect.stringContaining("DB_HOST is the name of both db.host and dbHost"),
    ]);
  });
});
