import type { JsonSchema } from "./json-schema.ts";

/** Collects the messages that are written out in a schema, and so cannot hold any input. */
export type Wording = Set<unknown>;

/** The `libraryOptions` that make a library lenient, and have it say what JSON Schema cannot. */
type Vendor = (wording: Wording) => Record<string, unknown>;

function hintsOf(type: unknown): JsonSchema {
  if (type === "date" || type === "bigint") return { "x-type": type };
  return type === "undefined" || type === "void" ? { not: {} } : {};
}

interface ZodNode {
  _zod: {
    optin?: string;
    def: {
      type?: string;
      in?: ZodNode;
      values?: unknown[];
      checks?: ZodNode[];
      minimum?: number;
      error?: (issue: object) => unknown;
    };
  };
}

/** zod keeps each message as a function. What it gives for no input is the same for every input. */
function messageOf({ _zod }: ZodNode, issue: object = {}): unknown {
  try {
    return _zod.def.error?.(issue);
  } catch {
    return undefined;
  }
}

const zod: Vendor = (wording) => ({
  unrepresentable: "any",
  override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: JsonSchema }): void {
    const { def, optin } = zodSchema._zod;
    for (const node of [zodSchema, ...(def.checks ?? [])]) wording.add(messageOf(node));
    const nonEmpty = def.checks?.find((check) => check._zod.def.minimum === 1);
    if (nonEmpty) jsonSchema["x-if-empty"] = messageOf(nonEmpty, { input: "" });
    // zod writes a bigint literal as a number.
    const isBigint = def.values?.some((value) => typeof value === "bigint");
    Object.assign(jsonSchema, hintsOf(isBigint ? "bigint" : def.type));
    const isPreprocessed = def.in?._zod.def.type === "transform";
    if (isPreprocessed) jsonSchema["x-preprocessed"] = true;
    jsonSchema["x-optional"] = !!optin && !isPreprocessed;
  },
});

interface ValibotNode {
  type: string;
  message?: unknown;
  fallback?: unknown;
  requirement?: unknown;
  entries?: Record<string, ValibotNode>;
}

const valibot: Vendor = (wording) => ({
  errorMode: "ignore",
  overrideAction(context: { valibotAction: ValibotNode; jsonSchema: JsonSchema }): JsonSchema {
    const { type, message, requirement } = context.valibotAction;
    wording.add(message);
    const isNonEmpty = type === "non_empty" || (type === "min_length" && requirement === 1);
    return isNonEmpty ? { "x-if-empty": message, ...context.jsonSchema } : context.jsonSchema;
  },
  overrideSchema(context: { valibotSchema: ValibotNode; jsonSchema: JsonSchema }): JsonSchema {
    const { type, message, fallback, entries = {} } = context.valibotSchema;
    wording.add(message);
    const schema = { ...context.jsonSchema, ...hintsOf(type) };
    // valibot reports a missing property for its object, without the property's own message.
    if (message) schema["x-if-empty"] = message;
    if (fallback !== undefined && typeof fallback !== "function") schema.default ??= fallback;
    // A fallback around a pipe is never passed here itself.
    schema.required &&= schema.required.filter((name) => entries[name]?.fallback === undefined);
    if (["optional", "nullish"].includes(type)) schema["x-optional"] = true;
    return schema;
  },
});

interface ArktypeGap {
  code: string;
  base: JsonSchema;
  domain?: string;
  predicate?: unknown;
}

const arktype: Vendor = (wording) => ({
  fallback({ code, base, domain, predicate }: ArktypeGap): JsonSchema {
    // A predicate words its own refusal, so only its source shows which words are fixed.
    for (const [, , text] of String(predicate).matchAll(/(["'`])(.*?)\1/g)) {
      wording.add(text).add(`must be ${text}`);
    }
    return { ...base, ...hintsOf(domain ?? code) };
  },
});

/** By `~standard.vendor`. Any other library is asked with no options. */
export const VENDORS: ReadonlyMap<string, Vendor> = new Map(
  Object.entries({ zod, valibot, arktype }),
);
