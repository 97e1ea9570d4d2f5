import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type Form, unreadable } from "./form.ts";
import type { JsonSchema } from "./json-schema.ts";
import { same } from "./same.ts";
import { toForm } from "./to-form.ts";
import { VENDORS, type Wording } from "./vendors.ts";
import { isZod3, zod3JsonSchema } from "./zod3.ts";

/** What a schema says about itself. */
export interface Discovery {
  form: Form;
  /** The messages that are written out in the schema. */
  wording: ReadonlySet<unknown>;
}

const ADVICE: Partial<Record<string, string>> = {
  valibot: "wrap it in toStandardJsonSchema() from @valibot/to-json-schema",
  zod: "use zod 4.2 or later, and with zod/mini wrap it in z.toJSONSchema()",
};

// A class runs its `fromSchema` calls again for each load.
const known = new WeakMap<object, Discovery>();

/** Removes each default that differs between two conversions: a function computes it. */
function dropComputedDefaults(first: unknown, second: unknown): void {
  if (first === second || typeof first !== "object" || !first || !second) return;
  const [a, b] = [first, second] as [Record<string, unknown>, Record<string, unknown>];
  for (const name of Object.keys(a)) dropComputedDefaults(a[name], b[name]);
  if ("default" in a && !same(a.default, b.default)) {
    a.default = undefined;
    b.default = undefined;
  }
}

/** The function that gives the JSON Schema of a schema's input, if there is one. */
function converterOf(schema: StandardSchemaV1, wording: Wording): (() => JsonSchema) | undefined {
  const { vendor, jsonSchema } = schema["~standard"] as StandardSchemaV1.Props &
    Partial<StandardJSONSchemaV1.Props>;
  if (!jsonSchema) return isZod3(schema) ? () => zod3JsonSchema(schema, wording) : undefined;
  const libraryOptions = VENDORS.get(vendor)?.(wording);
  return () => jsonSchema.input({ target: "draft-2020-12", libraryOptions });
}

function formOf(schema: StandardSchemaV1, wording: Wording): Form {
  const { vendor } = schema["~standard"];
  const convert = converterOf(schema, wording);
  if (!convert) {
    const advice = ADVICE[vendor] ?? "use a library that implements Standard JSON Schema";
    return unreadable(`does not list its fields: ${advice}`);
  }
  let root: JsonSchema;
  try {
    root = convert();
    dropComputedDefaults(root, convert());
  } catch (error) {
    return unreadable(`could not list its fields (${(error as Error | undefined)?.message})`);
  }
  // arktype leaves `undefined` out of a union without a word, so it is asked.
  const { allows } = schema as { allows?: (value: unknown) => boolean };
  const form = toForm(root);
  const isArkOptional = vendor === "arktype" && form.kind !== "unreadable" && allows?.(undefined);
  return { ...form, optional: root["x-optional"] || isArkOptional };
}

/** Finds the input that a schema takes, without validating anything. */
export function discover(schema: StandardSchemaV1): Discovery {
  let discovery = known.get(schema);
  if (!discovery) {
    const wording = new Set<unknown>();
    discovery = { form: formOf(schema, wording), wording };
    known.set(schema, discovery);
  }
  return discovery;
}
