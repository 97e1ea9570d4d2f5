import {
  type ConfigError,
  type Getter,
  json,
  objectGetter,
  secret,
  Unmarshaller,
} from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { failure, load, problems, renderings } from "../test/load.ts";
import { fromSchema } from "./from-schema.ts";

type Schema = StandardSchemaV1<{ pin: string; user?: string }>;

const PIN = " HunterTwoSecret ";
const LEAK = /hunter|twosecret/i;
const WITHHELD = "fails a check in the schema";
const lower = (text: string): string => text.trim().toLowerCase();
const vLower = v.pipe(v.string(), v.transform(lower));

describe("an issue beside a secret", () => {
  it.each<[string, Schema, string]>([
    ["zod's length", z.object({ pin: z.string().min(20) }), "must have at least 20 characters"],
    ["zod's email", z.object({ pin: z.email() }), "must be a valid email"],
    ["zod's URL", z.object({ pin: z.url() }), "must be a URL"],
    ["zod's pattern", z.object({ pin: z.string().regex(/^sk_/) }), "must match /^sk_/"],
    [
      "zod's fixed message",
      z.object({ pin: z.string().refine(() => false, "needs a digit") }),
      "needs a digit",
    ],
    [
      "zod's computed message",
      z.object({
        pin: z.string().refine(() => false, { error: ({ input }) => `no ${lower(`${input}`)}` }),
      }),
      WITHHELD,
    ],
    [
      "zod's fixed message on the object",
      z.object({ pin: z.string() }).refine(() => false, "user and pin must differ"),
      "user and pin must differ",
    ],
    [
      "zod's issue with the input in its data",
      z.object({ pin: z.string() }).superRefine(({ pin }, context) => {
        context.addIssue({ code: "invalid_value", values: [lower(pin)], path: [lower(pin)] });
      }),
      WITHHELD,
    ],
    [
      "valibot's length",
      standard(v.object({ pin: v.pipe(v.string(), v.maxLength(3)) })),
      "must have at most 3 characters",
    ],
    ["valibot's echo", standard(v.object({ pin: v.pipe(vLower, v.email()) })), WITHHELD],
    [
      "valibot's fixed message",
      standard(
        v.object({
          pin: v.pipe(
            v.string(),
            v.check(() => false, "needs a digit"),
          ),
        }),
      ),
      "needs a digit",
    ],
    [
      "valibot's sibling",
      standard(v.object({ pin: vLower, user: v.pipe(v.string(), v.email()) })),
      '"ann" is not valid: Invalid email',
    ],
    [
      "valibot's move to a sibling",
      standard(
        v.pipe(
          v.object({ pin: vLower, user: v.string() }),
          v.transform(({ pin }) => ({ user: pin })),
          v.object({ user: v.pipe(v.string(), v.email()) }),
        ),
      ),
      "Invalid email",
    ],
    ["arktype's length", type({ pin: "string >= 20" }), "must have at least 20 characters"],
    ["arktype's echo", type({ pin: type("string.lower").to("string.email") }), WITHHELD],
    [
      "arktype's fixed message",
      type({ pin: type("string").narrow((_, context) => context.mustBe("hard to guess")) }),
      "must be hard to guess",
    ],
    [
      "arktype's computed message",
      type({ pin: "string" }).narrow(({ pin }, context) => context.mustBe(`not ${lower(pin)}`)),
      WITHHELD,
    ],
    [
      "arktype's whole object under a sibling",
      type({ pin: "string.lower", user: "string" }).narrow((_, context) =>
        context.reject({ expected: "known", path: ["user"] }),
      ),
      "must be known",
    ],
    [
      "zod's sibling that quotes it changed",
      z
        .object({ pin: z.string().transform(lower), user: z.string() })
        .superRefine(({ pin }, context) =>
          context.addIssue({ code: "custom", path: ["user"], message: `not with ${pin}` }),
        ),
      WITHHELD,
    ],
    ["zod's union", z.object({ pin: z.url().or(z.email()) }), "matches none of its alternatives"],
    [
      "a throw",
      standard(v.object({ pin: v.pipe(vLower, v.transform(JSON.parse)) })),
      "the schema threw",
    ],
  ])("is useful and holds no part of it: %s", (_, schema, expected) => {
    const shape = fromSchema(schema, { fields: { pin: secret() } });
    const error = failure(() => load(shape, { PIN, USER: "ann" }));
    expect(error.errors).toHaveLength(1);
    expect(error.message).toContain(expected);
    expect(renderings(error)).not.toMatch(LEAK);
  });

  it("withholds for a sensitive entry, a credential's name and a rejected promise", async () => {
    const field = z.string().refine(() => false, { error: ({ input }) => lower(`${input}`) });
    const source: Getter = { get: (key) => ({ value: PIN, sensitive: key.asEnv() === "NOTE" }) };
    const shape = {
      note: fromSchema(field),
      db: fromSchema(z.object({ password: field })),
      api: fromSchema(z.object({ token: z.string().transform((text) => JSON.parse(lower(text))) })),
    };
    const error = (await new Unmarshaller(source).unmarshal(shape).catch((e) => e)) as ConfigError;
    expect(error.errors.map(({ variable }) => variable)).toEqual(["NOTE", "DB_PASSWORD", "API"]);
    expect(renderings(error)).not.toMatch(LEAK);
    expect(JSON.stringify(await new Unmarshaller(source).explain(shape))).not.toMatch(LEAK);
  });

  it("names the declared members of secret JSON, but no others", () => {
    const schema = z.object({ id: z.string(), grants: z.record(z.string(), z.int().max(5)) });
    const shape = { account: fromSchema(schema, { fields: { "": secret(json()) } }) };
    expect(problems(() => load(shape, { ACCOUNT: '{"grants":{"hunter":6}}' }))).toEqual([
      "BadValue ACCOUNT the value is not valid: at id: is required",
      "BadValue ACCOUNT the value is not valid: at grants.*: must be at most 5",
    ]);
  });

  it("does not repeat a secret that the schema's default supplies", () => {
    const schema = z
      .object({ db: z.object({ pin: z.string().default("hunter") }), user: z.string() })
      .superRefine(({ db }, context) =>
        context.addIssue({ code: "custom", path: ["user"], message: db.pin }),
      );
    const shape = fromSchema(schema, { fields: { "db.pin": secret() } });
    expect(renderings(failure(() => load(shape, { USER: "ann" })))).not.toMatch(LEAK);
  });

  it("does not repeat a secret's default that fails its own check", () => {
    const pin = v.optional(
      v.pipe(
        v.string(),
        v.email(({ input }) => `no ${input}`),
      ),
      "hunter",
    );
    const shape = fromSchema(standard(v.object({ pin, password: pin })), {
      fields: { pin: secret() },
    });
    const error = failure(() => load(shape));
    expect(error.errors.map(({ variable }) => variable)).toEqual(["PIN", "PASSWORD"]);
    expect(renderings(error)).not.toMatch(LEAK);
  });

  describe.each(["pg://db?password=hunter", "ann:hunter@db", '{"password": hunter}'])(
    "the password in %s",
    (HOME) => {
      it.each<[string, StandardSchemaV1]>([
        ["valibot's echo", standard(v.pipe(v.string(), v.endsWith("a long ending")))],
        ["arktype's echo", type(/^x/).and("string > 50")],
        [
          "a computed message",
          z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }),
        ],
        ["a throw", z.string().transform((text) => JSON.parse(text))],
      ])("is not in %s", (_, schema) => {
        expect(renderings(failure(() => load({ home: fromSchema(schema) }, { HOME })))).not.toMatch(
          LEAK,
        );
      });
    },
  );

  it("keeps a computed message about a URL that does not quote its password", () => {
    const schema = z.string().superRefine((_, context) => context.addIssue("must use TLS"));
    expect(problems(() => load({ db: fromSchema(schema) }, { DB: "pg://ann:hunter@db" }))).toEqual([
      'BadValue DB "pg://ann:***@db" is not valid: must use TLS',
    ]);
  });
});

describe("an issue with nothing to withhold", () => {
  it("keeps the library's messages, one problem for each field", () => {
    const shape = { a: fromSchema(z.string().min(3, "too short").regex(/\d/, "needs a digit")) };
    expect(problems(() => load(shape, { A: "x" }))).toEqual([
      'BadValue A "x" is not valid: too short; needs a digit',
    ]);
  });

  it("is reported for JSON that nests deeper than the stack", () => {
    const shape = { a: fromSchema(z.string(), { fields: { "": json() } }) };
    expect(problems(() => load(shape, { A: "[".repeat(20_000) + "]".repeat(20_000) }))).toEqual([
      expect.stringContaining("expected string, received array"),
    ]);
  });

  it("shows what the schema threw", async () => {
    const schema = z.object({
      a: z.string().transform(() => Promise.reject(new Error("no route"))),
    });
    await expect(
      new Unmarshaller(objectGetter({ A: "x" })).unmarshal(fromSchema(schema)),
    ).rejects.toThrow("the schema threw Error: no route");
  });
});

describe("a missing value", () => {
  const OWN = "ask the billing team";
  const reportFor = (schema: StandardSchemaV1): string[] =>
    problems(() => load(fromSchema(schema)));

  it.each<[string, StandardSchemaV1]>([
    ["zod's type", z.object({ token: z.string(OWN) })],
    ["zod's enum", z.object({ token: z.enum(["a"], OWN) })],
    ["zod's function", z.object({ token: z.string({ error: () => OWN }) })],
    ["zod's min(1)", z.object({ token: z.string().min(1, OWN) })],
    ["zod 3's required_error", z3.object({ token: z3.string({ required_error: OWN }) })],
    ["zod 3's min(1)", z3.object({ token: z3.string().min(1, OWN) })],
    ["valibot's type", standard(v.object({ token: v.string(OWN) }))],
    ["valibot's nonEmpty", standard(v.object({ token: v.pipe(v.string(), v.nonEmpty(OWN)) }))],
    ["arktype's message", type({ token: type("string").configure({ message: OWN }) })],
  ])("keeps the author's message: %s", (_, schema) => {
    expect(reportFor(schema)).toEqual([`Missing TOKEN is required: ${OWN}; looked in test`]);
  });

  it.each<[string, StandardSchemaV1]>([
    ["zod's type", z.object({ token: z.string().min(1) })],
    ["zod's enum", z.object({ token: z.enum(["a", "b"]) })],
    ["zod's union", z.object({ token: z.int().or(z.literal("auto")) })],
    ["zod's coercion", z.object({ token: z.coerce.number() })],
    ["zod's other rule", z.object({ token: z.string().min(9, "too short") })],
    ["zod 3's type", z3.object({ token: z3.string().min(1) })],
    ["zod 3's literal", z3.object({ token: z3.literal("a") })],
    ["zod 3's coercion", z3.object({ token: z3.coerce.date() })],
    ["valibot's", standard(v.object({ token: v.picklist(["a"]) }))],
    ["arktype's", type({ token: "'a' | 'b'" })],
  ])("leaves out the library's: %s", (_, schema) => {
    expect(reportFor(schema)).toEqual(["Missing TOKEN is required; looked in test"]);
  });

  it("keeps the message of a rule that demands it, beside a secret", () => {
    const schema = z
      .object({ pin: z.string(), apiKey: z.string().optional() })
      .superRefine((_, context) =>
        context.addIssue({ code: "custom", path: ["apiKey"], message: OWN }),
      );
    const shape = fromSchema(schema, { fields: { pin: secret(), apiKey: secret() } });
    expect(problems(() => load(shape, { PIN }))).toEqual([`Missing API_KEY is not set: ${OWN}`]);
  });
});
