import {
  duration,
  json,
  list,
  map,
  objectGetter,
  optional,
  type Secret,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { fromSchema } from "./from-schema.ts";

const unmarshaller = new Unmarshaller(objectGetter({}));

// The result is the schema's output, in each library.
type App = { db: { port: number; password: string }; level?: "a" | "b" | undefined };
const zodApp = z.object({
  db: z.object({ port: z.string().transform(Number), password: z.string().default("x") }),
  level: z.enum(["a", "b"]).optional(),
});
const valibotApp = toStandardJsonSchema(
  v.object({
    db: v.object({ port: v.optional(v.number(), 1), password: v.string() }),
    level: v.optional(v.picklist(["a", "b"])),
  }),
);
const arkApp = type({ db: { port: "number = 1", password: "string" }, "level?": "'a' | 'b'" });
expectTypeOf(unmarshaller.unmarshalSync(fromSchema(zodApp))).toEqualTypeOf<App>();
expectTypeOf(unmarshaller.unmarshalSync(fromSchema(valibotApp))).toEqualTypeOf<App>();
expectTypeOf(unmarshaller.unmarshalSync(fromSchema(arkApp))).toEqualTypeOf<App>();

// A secret in `fields` is a Secret in the result; other entries change nothing.
type Db = { port: number; password: Secret<string> };
expectTypeOf(
  fromSchema(zodApp, { fields: { "db.password": secret(), db: { key: "PG" }, level: {} } }).db,
).toEqualTypeOf<Db>();
expectTypeOf(
  fromSchema(valibotApp, { fields: { "db.password": secret(), "db.port": duration() } }).db,
).toEqualTypeOf<Db>();
expectTypeOf(fromSchema(arkApp, { fields: { "db.password": secret() } }).db).toEqualTypeOf<Db>();
expectTypeOf(fromSchema(zodApp, { fields: { db: {} } })).toEqualTypeOf<App>();

const nested = z.object({
  maybe: z.string().nullish(),
  size: z.string().transform(Number),
  servers: z.array(z.object({ token: z.string() })),
  dbs: z.record(z.string(), z.object({ token: z.string() })).optional(),
  whole: z.array(z.string()),
  each: z.array(z.string()),
  entries: z.record(z.string(), z.string()),
  store: z.union([z.object({ path: z.string() }), z.object({ token: z.string() })]),
  blob: z.object({ a: z.int() }),
});
expectTypeOf(
  fromSchema(nested, {
    fields: {
      maybe: optional(secret()),
      size: secret(),
      "servers.*.token": secret(),
      "dbs.*.token": secret(),
      whole: secret(list(string())),
      each: list(secret()),
      entries: map(secret()),
      "store.token": secret(),
      blob: json(),
    },
  }),
).toEqualTypeOf<{
  maybe?: Secret<string> | null | undefined;
  size: Secret<number>;
  servers: { token: Secret<string> }[];
  dbs?: Record<string, { token: Secret<string> }> | undefined;
  whole: Secret<string[]>;
  each: Secret<string>[];
  entries: Record<string, Secret<string>>;
  store: { path: string } | { token: Secret<string> };
  blob: { a: number };
}>();

// A leaf is a field like any other.
class Config {
  mail = fromSchema(z.email());
  flag = fromSchema(z.stringbool().default(false));
  pin = secret(fromSchema(type("number")));
  own = fromSchema(z.int(), { fields: { "": secret(duration()) } });
  modes = list(fromSchema(z.enum(["a", "b"])));
  extra = optional(fromSchema(z.int()));
}
expectTypeOf({ ...unmarshaller.unmarshalSync(Config) }).toEqualTypeOf<{
  mail: string;
  flag: boolean;
  pin: Secret<number>;
  own: Secret<number>;
  modes: ("a" | "b")[];
  extra: number | undefined;
}>();

const tree = z.object({
  name: z.string(),
  get kids() {
    return z.array(tree);
  },
});
expectTypeOf(fromSchema(tree, { fields: { name: secret() } }).name).toEqualTypeOf<Secret<string>>();

// @ts-expect-error: no such path
fromSchema(zodApp, { fields: { "db.pasword": secret() } });
// @ts-expect-error: no such path, beside one that exists
fromSchema(zodApp, { fields: { "db.port": duration(), "db.pasword": secret() } });
// @ts-expect-error: not a schema
fromSchema({ port: 1 });

// A function in `fields` is given the schema's input, and leaves the secrets beside it typed.
const computed = fromSchema(zodApp, {
  fields: {
    "db.password": secret(),
    "db.port": {
      defaultFrom(input) {
        expectTypeOf(input).toEqualTypeOf<z.input<typeof zodApp>>();
      },
    },
    level: { env: "LOG_LEVEL", requiredWhen: ({ db }) => db.port === "80" },
  },
});
expectTypeOf(unmarshaller.unmarshalSync(computed).db).toEqualTypeOf<Db>();
