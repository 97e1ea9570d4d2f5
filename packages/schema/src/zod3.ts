// zod 3 has no JSON Schema of its own. Its converter, zod-to-json-schema, is no longer maintained,
// and runs the user's checks and transforms on `undefined` to learn which properties are optional.
import type { JsonSchema } from "./json-schema.ts";
import type { Wording } from "./vendors.ts";

interface Check {
  kind?: string;
  value?: number;
  inclusive?: boolean;
  regex?: RegExp;
  message?: string;
}

/** The members of zod 3's definitions. Each is there only for the types that read it below. */
interface Definition {
  typeName: string;
  description?: string;
  checks?: Check[];
  minLength: Check | null;
  maxLength: Check | null;
  exactLength: Check | null;
  value: unknown;
  values: Record<string, unknown>;
  effect: { type: string };
  type: Zod3;
  innerType: Zod3;
  schema: Zod3;
  in: Zod3;
  left: Zod3;
  right: Zod3;
  options: Zod3[];
  items: Zod3[];
  rest: Zod3 | null;
  catchall: Zod3;
  keyType: Zod3;
  valueType: Zod3;
  shape(): Record<string, Zod3>;
  getter(): Zod3;
  defaultValue(): unknown;
  catchValue(): unknown;
}

/** A schema of zod 3, or of zod 4's `zod/v3`. */
export interface Zod3 {
  _def: Definition;
}

interface Walk {
  wording: Wording;
  /** The number of each `z.lazy`, which is its place in `definitions`. */
  lazies: Map<Definition, number>;
  definitions: JsonSchema[];
}

/** Whether a value is a schema of zod 3. */
export function isZod3(schema: unknown): schema is Zod3 {
  return typeof (schema as Partial<Zod3> | undefined)?._def?.typeName === "string";
}

function stringRule({ kind, value, regex, message }: Check): JsonSchema {
  if (kind === "min") return { minLength: value, ...(value === 1 && { "x-if-empty": message }) };
  if (kind === "max") return { maxLength: value };
  if (kind === "length") return { minLength: value, maxLength: value };
  if (kind === "regex") return { pattern: regex?.source };
  return kind === "url" ? { format: kind } : {};
}

function numberRule({ kind, value, inclusive }: Check): JsonSchema {
  if (kind === "min") return inclusive ? { minimum: value } : { exclusiveMinimum: value };
  if (kind === "max") return inclusive ? { maximum: value } : { exclusiveMaximum: value };
  if (kind === "multipleOf") return { multipleOf: value };
  return kind === "int" ? { type: "integer" } : {};
}

/** A TypeScript enum also maps each of its numbers back to its name. */
function membersOf(values: Record<string, unknown>): unknown[] {
  return Object.values(values).filter((value) => typeof values[String(value)] !== "number");
}

function objectSchema(def: Definition, walk: Walk): JsonSchema {
  const entries = Object.entries(def.shape()).map(
    ([name, inner]) => [name, convert(inner, walk)] as const,
  );
  return {
    type: "object",
    properties: Object.fromEntries(entries),
    required: entries.filter(([, inner]) => !inner["x-optional"]).map(([name]) => name),
    additionalProperties: convert(def.catchall, walk),
  };
}

function lazySchema(def: Definition, walk: Walk): JsonSchema {
  let at = walk.lazies.get(def);
  if (at === undefined) {
    at = walk.lazies.size;
    walk.lazies.set(def, at);
    walk.definitions[at] = convert(def.getter(), walk);
  }
  return { $ref: `#/$defs/${at}`, "x-optional": walk.definitions[at]?.["x-optional"] };
}

function inputOf(def: Definition, walk: Walk): JsonSchema {
  const visit = (inner: Zod3): JsonSchema => convert(inner, walk);
  const anyOf = (members: JsonSchema[]): JsonSchema => ({
    anyOf: members,
    "x-optional": members.some((member) => member["x-optional"]),
  });
  const { checks = [] } = def;
  switch (def.typeName) {
    case "ZodString":
      return Object.assign({ type: "string" }, ...checks.map(stringRule));
    case "ZodNumber":
      return Object.assign({ type: "number" }, ...checks.map(numberRule));
    case "ZodBoolean":
      return { type: "boolean" };
    case "ZodBigInt":
      return { "x-type": "bigint" };
    case "ZodDate":
      return { "x-type": "date" };
    case "ZodNull":
      return { type: "null" };
    case "ZodNever":
      return { not: {} };
    case "ZodUndefined":
    case "ZodVoid":
      return { not: {}, "x-optional": true };
    case "ZodLiteral":
      return def.value === undefined ? { not: {}, "x-optional": true } : { const: def.value };
    case "ZodEnum":
      return { enum: Object.values(def.values) };
    case "ZodNativeEnum":
      return { enum: membersOf(def.values) };
    case "ZodObject":
      return objectSchema(def, walk);
    case "ZodRecord":
      return {
        type: "object",
        propertyNames: visit(def.keyType),
        additionalProperties: visit(def.valueType),
      };
    case "ZodArray":
      return {
        type: "array",
        items: visit(def.type),
        minItems: (def.minLength ?? def.exactLength)?.value,
        maxItems: (def.maxLength ?? def.exactLength)?.value,
        "x-if-empty": def.minLength?.value === 1 ? def.minLength.message : undefined,
      };
    case "ZodTuple":
      return {
        type: "array",
        prefixItems: def.items.map(visit),
        items: !!def.rest && visit(def.rest),
      };
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return anyOf(def.options.map(visit));
    case "ZodIntersection": {
      const allOf = [def.left, def.right].map(visit);
      return { allOf, "x-optional": allOf.every((member) => member["x-optional"]) };
    }
    case "ZodNullable": {
      const inner = visit(def.innerType);
      return { ...anyOf([inner, { type: "null" }]), default: inner.default };
    }
    case "ZodOptional":
      // Unlike zod 4, it answers for an unset value itself, so a default inside it never applies.
      return { ...visit(def.innerType), default: undefined, "x-optional": true };
    case "ZodDefault":
      return { ...visit(def.innerType), default: def.defaultValue(), "x-optional": true };
    case "ZodCatch": {
      // A function that takes the error gives no fixed value.
      const fixed = def.catchValue.length ? undefined : def.catchValue();
      return { default: fixed, ...visit(def.innerType), "x-optional": true };
    }
    case "ZodEffects":
      return def.effect.type === "preprocess"
        ? { ...visit(def.schema), "x-preprocessed": true }
        : { ...visit(def.schema), "x-unread-messages": true };
    case "ZodPipeline":
      return visit(def.in);
    case "ZodBranded":
      return visit(def.type);
    case "ZodReadonly":
      return visit(def.innerType);
    case "ZodLazy":
      return lazySchema(def, walk);
    default:
      return {};
  }
}

function convert({ _def: def }: Zod3, walk: Walk): JsonSchema {
  for (const check of [...(def.checks ?? []), def.minLength, def.maxLength, def.exactLength]) {
    walk.wording.add(check?.message);
  }
  const schema = inputOf(def, walk);
  return { ...schema, description: def.description ?? schema.description };
}

/** The JSON Schema of a zod 3 schema's input. It runs none of the schema's checks or transforms. */
export function zod3JsonSchema(schema: Zod3, wording: Wording): JsonSchema {
  const walk: Walk = { wording, lazies: new Map(), definitions: [] };
  return { ...convert(schema, walk), $defs: Object.fromEntries(walk.definitions.entries()) };
}
