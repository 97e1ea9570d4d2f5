import { describe as describeShape } from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { scope, type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { load, problems } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

function read(schema: StandardSchemaV1, variables: string | object): unknown {
  return load(
    { x: fromSchema(schema) },
    typeof variables === "string" ? { X: variables } : variables,
  ).x;
}

/** A library that Flatpack knows nothing about, and that accepts any input. */
function foreign(input: () => object): StandardSchemaV1 {
  const props = { version: 1, vendor: "other", validate: (value: unknown) => ({ value }) } as const;
  return { "~standard": Object.assign({ jsonSchema: { input } }, props) };
}

const auto = z.union([z.int(), z.literal("auto")]);
const pair = z.tuple([z.string(), z.int()]);
const store = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("disk"), path: z.string().default("/data") }),
  z.strictObject({ kind: z.literal("s3"), bucket: z.string(), retries: z.int().optional() }),
]);
const queue = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("none") }),
  z.strictObject({
    kind: z.literal("sqs"),
    retry: z.object({ times: z.int().default(3) }),
    region: z.string().nullable(),
  }),
]);
const zodTree = z.object({
  size: z.int(),
  get kids() {
    return z.array(zodTree).optional();
  },
});
const valibotTree: v.GenericSchema = v.object({
  size: v.number(),
  kids: v.optional(v.array(v.lazy(() => valibotTree))),
});
const arkTree = scope({ tree: { size: "number", "kids?": "tree[]" } }).export().tree;
const treeText = { X_SIZE: "1", X_KIDS: '[{"size":2,"kids":[{"size":3}]}]' };
const tree = { size: 1, kids: [{ size: 2, kids: [{ size: 3 }] }] };
const shared = z.object({ port: z.int() }).meta({ id: "a/b" });

describe("discovery", () => {
  it.each<[string, StandardSchemaV1, string | object, unknown]>([
    ["numeric literals", z.literal([1, 2]), "2", 2],
    ["a boolean literal", z.literal(true), "yes", true],
    ["a bigint literal", z.literal(3n), "3", 3n],
    ["a mixed picklist", standard(v.picklist(["a", 1])), "1", 1],
    ["a number beside a word", auto, "4", 4],
    ["a word beside a number", auto, "AUTO", "auto"],
    ["a boolean beside a word", type("boolean | 'auto'"), "off", false],
    ["false beside a number", z.union([z.number(), z.literal(false)]), "false", false],
    ["zero beside false", z.union([z.number(), z.literal(false)]), "0", 0],
    ["a fraction beside integers", z.union([z.int(), z.literal(0.5)]), "0.5", 0.5],
    ["a union of strings", type("string.ip"), "::1", "::1"],
    ["a union with undefined", z.union([z.int(), z.undefined()]), "1", 1],
    ["a nullable number", z.number().nullable(), "1", 1],
    ["an unset nullable", z.number().nullable(), {}, null],
    ["an unset nullish", z.number().nullish(), {}, undefined],
    ["a nullable with a default", z.number().nullable().default(2), {}, 2],
    ["a default for null", standard(v.nullable(v.string(), "x")), {}, "x"],
    ["an unset nullable object", z.object({ a: z.string() }).nullable(), {}, null],
    ["a catch", z.object({ a: z.int().catch(3) }), {}, { a: 3 }],
    ["a fallback", standard(v.object({ a: v.fallback(v.number(), 3) })), {}, { a: 3 }],
    ["an object's default", z.object({ a: z.int() }).default({ a: 1 }), {}, { a: 1 }],
    ["a prefault", z.object({ a: z.int().default(1) }).prefault({}), {}, { a: 1 }],
    ["null and never", z.object({ a: z.null(), b: z.never().optional() }), {}, { a: null }],
    ["a coerced date", z.coerce.date().optional(), "2024-01-02", new Date("2024-01-02")],
    ["a bounded Date", type("Date > 0"), "2024-01-02", new Date("2024-01-02")],
    ["an array", z.array(z.boolean()), "on,off", [true, false]],
    ["an array of arrays", z.array(z.array(z.int())), "[[1],[2,3]]", [[1], [2, 3]]],
    ["an array of a union", z.array(auto), "1,auto", [1, "auto"]],
    ["a record by keys", z.record(z.string(), z.int()), { X_a: "1" }, { a: 1 }],
    ["a record of objects", z.record(z.string(), shared), { X_eu_PORT: "1" }, { eu: { port: 1 } }],
    ["a record of an enum", z.partialRecord(z.enum(["a", "b"]), z.int()), { X_A: "1" }, { a: 1 }],
    ["a loose record", z.looseRecord(z.string().regex(/a/), z.int()), "a=1", { a: 1 }],
    ["a loose object", z.looseObject({ a: z.int() }), { X_A: "1" }, { a: 1 }],
    ["an even tuple", z.tuple([z.int(), z.int()]), "1,2", [1, 2]],
    ["a tuple", pair, '["1",2]', ["1", 2]],
    ["a tuple by keys", type(["number", "number?"]), { X_0: "1" }, [1]],
    ["a tuple with a rest", z.tuple([z.string()], z.string()), "a,1,2", ["a", "1", "2"]],
    ["a tuple of structures", z.tuple([z.int(), shared]), '[1,{"port":2}]', [1, { port: 2 }]],
    ["one member of a union", store, { X_KIND: "disk" }, { kind: "disk", path: "/data" }],
    [
      "another member",
      store,
      { X_KIND: "s3", X_BUCKET: "1", X_RETRIES: "2" },
      { kind: "s3", bucket: "1", retries: 2 },
    ],
    [
      "a variant",
      standard(
        v.variant("on", [
          v.object({ on: v.literal(false) }),
          v.object({ on: v.literal(true), n: v.number() }),
        ]),
      ),
      { X_ON: "yes", X_N: "1" },
      { on: true, n: 1 },
    ],
    [
      "an arktype union",
      type({ k: "'a'" }).or({ k: "'b'", n: "number" }),
      { X_K: "b", X_N: "1" },
      { k: "b", n: 1 },
    ],
    [
      "the defaults of the chosen member",
      queue,
      { X_KIND: "sqs" },
      { kind: "sqs", retry: { times: 3 }, region: null },
    ],
    ["a member without them", queue, { X_KIND: "none" }, { kind: "none" }],
    [
      "a fallback around a pipe",
      standard(v.object({ a: v.fallback(v.pipe(v.number(), v.minValue(1)), 3) })),
      {},
      { a: 3 },
    ],
    [
      "a preprocessed choice",
      z.preprocess((text) => (text === "warning" ? "warn" : text), z.enum(["warn"])),
      "warning",
      "warn",
    ],
    ["a union of structures", z.union([z.array(z.int()), shared]), "[1]", [1]],
    [
      "an intersection",
      z.object({ a: z.int() }).and(shared),
      { X_A: "1", X_PORT: "2" },
      { a: 1, port: 2 },
    ],
    ["two patterns", z.string().regex(/a/).regex(/b/), "ab", "ab"],
    ["a $ref at the root", shared, { X_PORT: "1" }, { port: 1 }],
    [
      "a $ref used twice",
      z.object({ a: shared, b: shared }),
      { X_A_PORT: "1", X_B_PORT: "2" },
      { a: { port: 1 }, b: { port: 2 } },
    ],
    ["recursion in zod", zodTree, treeText, tree],
    ["recursion in valibot", standard(valibotTree), treeText, tree],
    ["recursion in arktype", arkTree, treeText, tree],
    ["preprocessed text", z.preprocess((text) => `${text}!`, z.string()), "a", "a!"],
    [
      "a name that is a hook's",
      z.object({ validate: z.boolean() }),
      { X_VALIDATE: "1" },
      { validate: true },
    ],
    ["zod/mini", mini.toJSONSchema(mini.object({ a: mini.int() })), { X_A: "1" }, { a: 1 }],
    ["another library", foreign(() => ({ type: ["integer", "null"] })), "1", 1],
  ])("reads %s", (_, schema, variables, expected) => {
    expect(read(schema, variables)).toStrictEqual(expected);
  });

  it.each<[string, StandardSchemaV1, string | object, string | RegExp]>([
    ["neither side of a union", auto, "4x", 'X "4x" is not valid: must be an integer or auto'],
    ["a wrong choice", z.enum(["a", "b"]), "c", 'X "c" is not one of a, b'],
    ["a bad item of a tuple", pair, '["a","b"]', /^BadValue X\[1\] .*expected number/],
    ["a long tuple", standard(v.tuple([v.string(), v.number()])), '["a",1,2]', "is too long"],
    ["a long even tuple", standard(v.tuple([v.number(), v.number()])), "1,2,3", "is too long"],
    ["a short tuple", pair, '["a"]', /^BadValue X /],
    [
      "the item that a tuple lacks",
      standard(v.tuple([v.number(), v.number()])),
      "1",
      "at 1: Invalid type",
    ],
    [
      "why each member of a zod union refuses",
      z.union([z.object({ url: z.url() }), z.object({ host: z.string(), port: z.int() })]),
      { X_HOST: "h" },
      /none of its alternatives \(url: .*; port: /,
    ],
    [
      "why each member of a valibot union refuses",
      standard(v.union([v.object({ url: v.string() }), v.object({ port: v.number() })])),
      {},
      /none of its alternatives \(url: .*; port: /,
    ],
    [
      "a null that a default would replace",
      z.array(z.object({ ttl: z.int().nullable().default(60) })),
      '[{"ttl":null}]',
      "sets ttl to null",
    ],
    ["an unset array", z.array(z.string()), {}, "Missing X is required"],
    ["what the chosen member needs", store, { X_KIND: "s3" }, "Missing X_BUCKET is required"],
    ["an unset discriminator", store, {}, "Missing X_KIND is required"],
    [
      "part of a defaulted object",
      z.object({ a: z.int(), b: z.int() }).default({ a: 1, b: 2 }),
      { X_A: "3" },
      "Missing X_B",
    ],
    [
      "a fault deep in JSON",
      zodTree,
      { X_SIZE: "1", X_KIDS: '[{"kids":[],"size":"2"}]' },
      /X_KIDS\[0\] .* at size: /,
    ],
    ["text that a catch would hide", z.int().catch(3), "x", "is not an integer"],
  ])("reports %s", (_, schema, variables, expected) => {
    expect(problems(() => read(schema, variables))).toEqual([
      typeof expected === "string"
        ? expect.stringContaining(expected)
        : expect.stringMatching(expected),
    ]);
  });

  it.each<[string, StandardSchemaV1, string]>([
    ["string or number", z.union([z.string(), z.number()]), "may be string or number"],
    ["boolean or number", type("boolean | number"), "text does not say which"],
    ["string or false", z.union([z.string(), z.literal(false)]), "may be string or boolean"],
    ["literals spelled alike", z.literal([1, "1"]), "may be number or string"],
    ["one or many", z.union([z.string(), z.array(z.string())]), "a value or a structure"],
    [
      "members that disagree",
      z.union([z.object({ a: z.int() }), z.object({ a: z.string() })]),
      "a may be integer or string",
    ],
    ["unknown", z.object({ a: z.unknown() }), 'fields: { "a": string() }'],
    ["items of any type", z.array(z.any()), "* has a type that"],
    ["a Set", standard(v.set(v.string())), "does not state"],
    ["an instance", type("Map"), "does not state"],
    ["any object", type("object"), "has no settings"],
    ["a catchall", z.object({ a: z.int() }).catchall(z.int()), "both named properties and entries"],
    [
      "a preprocess",
      z.preprocess((text) => text === "true", z.boolean()).optional(),
      "is preprocessed",
    ],
    [
      "a preprocessed object",
      z.preprocess((text) => text, z.object({ a: z.int().default(1) })),
      "is preprocessed",
    ],
    ["bare zod/mini", mini.string(), "z.toJSONSchema()"],
    ["a $ref to nowhere", foreign(() => ({ $ref: "#/$defs/gone" })), "does not state"],
    ["a converter that throws", foreign(() => JSON.parse("")), "could not list its fields"],
  ])("refuses %s before any load", (_, schema, expected) => {
    expect(problems(() => fromSchema(schema))).toEqual([expect.stringContaining(expected)]);
  });

  it("names every field that it cannot discover", () => {
    const schema = z.object({ a: z.any(), b: z.object({ c: z.set(z.string()) }) });
    expect(problems(() => fromSchema(schema)).map((line) => line.split(" ", 2))).toEqual([
      ["BadType", "a"],
      ["BadType", "b.c"],
    ]);
  });
});

describe("the default that is shown", () => {
  let calls = 0;
  it.each<[string, StandardSchemaV1, string | undefined]>([
    ["a list", z.array(z.int()).default([1, 2]), "1,2"],
    ["a record", z.record(z.string(), z.int()).default({ b: 1, a: 2 }), '{"a":"2","b":"1"}'],
    ["a word in a union", auto.default("auto"), "auto"],
    ["false", z.boolean().default(false), "false"],
    ["empty text", z.string().default(""), ""],
    ["the object's", z.object({ a: z.int() }).default({ a: 1 }), "1"],
    ["one of two that differ", z.object({ a: z.int().default(2) }).default({ a: 1 }), undefined],
    [
      "the object's, for an optional",
      z.object({ a: z.int().optional() }).default({ a: 1 }),
      undefined,
    ],
    ["null", z.string().nullable().default(null), undefined],
    ["a computed one", z.int().default(() => calls++), undefined],
    ["a date", z.date().default(new Date(0)), undefined],
    ["an output", z.string().transform(Number).default(3), undefined],
    ["a stand-in", type({ a: ["bigint", "=", 3n] }), undefined],
  ])("for %s", (_, schema, expected) => {
    expect(describeShape({ x: fromSchema(schema) })).toMatchObject([
      { default: expected, required: false },
    ]);
  });

  it("is never the one that is used", () => {
    const shape = { x: fromSchema(z.int().default(() => calls++)) };
    expect(load(shape).x).toBeLessThan(load(shape).x);
  });
});
