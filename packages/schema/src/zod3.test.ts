import { describe as describeShape, secret } from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod/v3";
import { failure, load, problems, renderings } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

function read(schema: StandardSchemaV1, variables: string | object): unknown {
  const given = typeof variables === "string" ? { X: variables } : variables;
  return load(fromSchema(z.object({ x: schema as z.ZodTypeAny })), given).x;
}

const tree: z.ZodTypeAny = z.lazy(() =>
  z.object({ size: z.number(), kids: tree.array().optional() }),
);
const store = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("disk"), path: z.string().default("/data") }),
  z.object({ kind: z.literal("s3"), bucket: z.string() }),
]);
// What TypeScript compiles `enum { Low, High }` to.
const levels = { 0: "Low", 1: "High", Low: 0, High: 1 };

describe("a zod 3 schema", () => {
  it.each<[string, StandardSchemaV1, string | object, unknown]>([
    ["text", z.string(), "007", "007"],
    ["a number", z.number(), "0.5", 0.5],
    ["a coerced false", z.coerce.boolean(), "false", false],
    ["a bigint", z.bigint(), "9007199254740993", 9007199254740993n],
    ["a date", z.coerce.date(), "2024-01-02", new Date("2024-01-02")],
    ["a literal", z.literal(3), "3", 3],
    ["an enum", z.enum(["info", "length"]), "LENGTH", "length"],
    ["an enum of digits", z.enum(["1", "0"]), "1", "1"],
    ["a numeric enum", z.nativeEnum(levels), "1", 1],
    ["an enum of text", z.nativeEnum({ A: "a" }), "a", "a"],
    ["a word beside a number", z.number().or(z.literal("auto")), "auto", "auto"],
    ["an optional member of a union", z.string().url().optional().or(z.literal("")), {}, undefined],
    ["a union with undefined", z.union([z.number(), z.undefined()]), {}, undefined],
    ["a transform's text", z.string().transform((text) => text === "1"), "1", true],
    ["a default before a transform", z.string().default("5").transform(Number), {}, 5],
    ["a default after a transform", z.string().transform(Number).default("5"), {}, 5],
    [
      "an optional before a transform",
      z
        .string()
        .optional()
        .transform((x) => x ?? "none"),
      {},
      "none",
    ],
    [
      "a pipe's input",
      z
        .string()
        .transform((text) => text.length)
        .pipe(z.number()),
      "abc",
      3,
    ],
    ["preprocessed text", z.preprocess((text) => `${text}!`, z.string()), "a", "a!"],
    ["a brand", z.number().brand("Port"), "1", 1],
    ["a read-only array", z.array(z.boolean()).readonly(), "on,off", [true, false]],
    ["an unset nullable", z.number().nullable(), {}, null],
    ["a nullable around a default", z.number().default(2).nullable(), {}, 2],
    ["a catch", z.number().catch(3), {}, 3],
    ["a record", z.record(z.number()), "a=1", { a: 1 }],
    ["a record of an enum", z.record(z.enum(["a", "b"]), z.number()), { X_A: "1" }, { a: 1 }],
    ["a tuple", z.tuple([z.string(), z.number()]), '["1",2]', ["1", 2]],
    ["a tuple with a rest", z.tuple([z.number()]).rest(z.number()), "1,2,3", [1, 2, 3]],
    ["an object's empty default", z.object({ a: z.number().default(1) }).default({}), {}, { a: 1 }],
    ["a loose object", z.object({ a: z.number() }).passthrough(), { X_A: "1" }, { a: 1 }],
    ["a member of a union", store, { X_KIND: "disk" }, { kind: "disk", path: "/data" }],
    [
      "an intersection",
      z.object({ a: z.number() }).and(z.object({ b: z.null() })),
      { X_A: "1" },
      { a: 1, b: null },
    ],
    ["recursion", tree, { X_SIZE: "1", X_KIDS: '[{"size":2}]' }, { size: 1, kids: [{ size: 2 }] }],
  ])("reads %s", (_, schema, variables, expected) => {
    expect(read(schema, variables)).toStrictEqual(expected);
  });

  it.each<[string, StandardSchemaV1, string | object, string]>([
    ["an unset string that it would coerce", z.coerce.string(), {}, "Missing X is required"],
    ["a fraction", z.number().int(), "1.5", "is not an integer"],
    ["a bound", z.number().max(5), "6", '"6" is not valid: Number must be less than or equal to 5'],
    ["the name of a numeric enum's member", z.nativeEnum(levels), "Low", "is not one of 0, 1"],
    ["a long tuple", z.tuple([z.number()]), "1,2", "is too long"],
    ["what the chosen member needs", store, { X_KIND: "s3" }, "Missing X_BUCKET is required"],
    [
      "why each member refuses",
      z.union([z.object({ url: z.string() }), z.object({ port: z.number() })]),
      {},
      "none of its alternatives (url: Required; port: Required)",
    ],
    ["any value", z.any(), {}, "does not state"],
    ["a Set", z.set(z.string()), {}, "does not state"],
    ["a preprocessed number", z.preprocess(Number, z.number()), {}, "is preprocessed"],
    ["a catchall", z.object({ a: z.number() }).catchall(z.number()), {}, "both named properties"],
  ])("reports %s", (_, schema, variables, expected) => {
    expect(problems(() => read(schema, variables))).toEqual([expect.stringContaining(expected)]);
  });

  it("is described, with only the defaults that apply", () => {
    let calls = 0;
    const schema = z.object({
      port: z.number().int().describe("Where it listens").default(80),
      name: z.string(),
      skipped: z.string().default("never").optional(),
      computed: z.number().default(() => calls++),
    });
    expect(describeShape(fromSchema(schema))).toMatchObject([
      { name: "PORT", type: "int", default: "80", description: "Where it listens" },
      { name: "NAME", required: true },
      { name: "SKIPPED", required: false, default: undefined },
      { name: "COMPUTED", required: false, default: undefined },
    ]);
  });

  it("has none of its checks or transforms run to find its fields", () => {
    const called = vi.fn(() => true);
    fromSchema(z.object({ a: z.string().optional().refine(called).transform(called) }));
    expect(called).not.toHaveBeenCalled();
  });

  it.each<[string, z.ZodTypeAny, string]>([
    ["a length", z.string().min(20), "must have at least 20 characters"],
    ["a pattern", z.string().regex(/^sk_/), "must match /^sk_/"],
    ["a URL", z.string().url(), "must be a URL"],
    ["a fixed message", z.string().email("needs an @"), "needs an @"],
    [
      "an echo",
      z
        .string()
        .toUpperCase()
        .pipe(z.enum(["A"])),
      "fails a check in the schema",
    ],
    [
      "a computed message",
      z.string().refine(
        () => false,
        (pin) => ({ message: btoa(pin) }),
      ),
      "fails a check",
    ],
  ])("says what is wrong with a secret, and no more: %s", (_, pin, expected) => {
    const shape = fromSchema(z.object({ pin }), { fields: { pin: secret() } });
    const error = failure(() => load(shape, { PIN: "hunter" }));
    expect(error.message).toContain(expected);
    expect(renderings(error)).not.toMatch(/hunter|aHVudGVy/i);
  });

  it.each([
    ["is shown", () => "give a URL or a host", "give a URL or a host"],
    ["is withheld if it quotes one", ({ pin }) => `no ${pin.toUpperCase()}`, "fails a check"],
    ["loses a credential that it quotes", ({ password }) => `no ${password}`, "no [redacted]"],
  ])("has a rule on an object with secrets, whose message %s", (_, message, expected) => {
    const schema = z.object({ pin: z.string(), password: z.string() }).refine(
      () => false,
      (value) => ({ message: message(value) }),
    );
    const shape = fromSchema(schema, { fields: { pin: secret() } });
    const error = failure(() => load(shape, { PIN: "hunter-one", PASSWORD: "hunter-two" }));
    expect(error.message).toContain(expected);
    expect(renderings(error)).not.toMatch(/hunter/i);
  });

  it("from before Standard Schema is told which version it needs", () => {
    const old = Object.assign(z.string(), { "~standard": undefined });
    expect(() => fromSchema(old as never)).toThrow("fromSchema needs zod 3.24 or later");
  });
});
