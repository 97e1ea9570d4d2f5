import { type Form, isText, type ScalarType, unreadable } from "./form.ts";
import { intersect } from "./intersect.ts";
import type { JsonSchema, Literal, Subschema } from "./json-schema.ts";
import { unite } from "./unite.ts";

type Visit = (schema: Subschema | undefined) => Form;

const SCALARS: readonly string[] = ["string", "number", "integer", "boolean", "bigint", "date"];
const UNTYPED = "has a type that its JSON Schema does not state";

function literalForm(value: unknown): Form {
  if (value === null) return { kind: "nothing", nullable: true };
  if (typeof value === "object") return { kind: "json" };
  return { kind: "scalar", literals: [value as Literal] };
}

function arrayForm({ prefixItems, items }: JsonSchema, visit: Visit): Form {
  if (!prefixItems?.length) return { kind: "list", item: visit(items) };
  // A list has one type of item, so a tuple of several types is written as JSON.
  const item = unite([...prefixItems, ...(items ? [items] : [])].map(visit));
  const isEven = item.kind === "scalar" && !(item.type && item.literals.length);
  // valibot would drop further items without a word.
  const max = items ? undefined : prefixItems.length;
  return { kind: "list", item: isEven ? item : { kind: "json" }, max };
}

function objectForm(schema: JsonSchema, visit: Visit): Form {
  const { required = [], additionalProperties, patternProperties = {}, propertyNames } = schema;
  const others = [additionalProperties, ...Object.values(patternProperties)].filter(Boolean);
  const item = unite(others.map(visit));
  let entries = Object.entries(schema.properties ?? {}).map(
    ([name, inner]) => [name, visit(inner)] as const,
  );
  if (entries.length) {
    // A loose object only tolerates other names; one that gives them a type expects them.
    const isLoose = item.kind === "unreadable" && item.reason === UNTYPED;
    if (!isLoose && item.kind !== "nothing") {
      return unreadable("has both named properties and entries of any name");
    }
  } else if (item.kind !== "nothing") {
    const names = visit(propertyNames);
    if (names.kind !== "scalar" || names.type) return { kind: "map", item };
    // Declared one by one, the names are found in any spelling: `LIMITS_FREE` for `free`.
    entries = names.literals.map((name) => [String(name), item]);
  }
  const properties = new Map<string, Form>(
    entries.map(([name, form]) => [name, { ...form, optional: !required.includes(name) }]),
  );
  return { kind: "object", properties };
}

function typedForm(type: string, schema: JsonSchema, visit: Visit): Form {
  if (type === "null") return literalForm(null);
  if (type === "array") return arrayForm(schema, visit);
  if (type === "object") return objectForm(schema, visit);
  return SCALARS.includes(type)
    ? { kind: "scalar", type: type as ScalarType, literals: [] }
    : unreadable(UNTYPED);
}

/** The form that a schema's own `type`, `enum` or `const` gives, if it has any. */
function ownForm(schema: JsonSchema, visit: Visit): Form | undefined {
  const literals = "const" in schema ? [schema.const] : schema.enum;
  if (literals && !schema["x-type"]) return unite(literals.map(literalForm));
  const type = schema["x-type"] ?? schema.type;
  return type ? unite([type].flat().map((one) => typedForm(one, schema, visit))) : undefined;
}

function resolve(root: JsonSchema, ref: string): Subschema | undefined {
  if (!/^#(\/|$)/.test(ref)) return undefined;
  let target: unknown = root;
  for (const step of ref.split("/").slice(1)) {
    const name = step.replaceAll("~1", "/").replaceAll("~0", "~");
    target = (target as Record<string, unknown> | undefined)?.[name];
  }
  return target as Subschema | undefined;
}

/** A function that runs first may expect text or a converted value, unless both are text. */
function preprocessed(form: Form): Form {
  return isText(form)
    ? { ...form, type: "string", literals: [] }
    : unreadable("is preprocessed by a function that may expect text or a converted value");
}

/** Reduces a JSON Schema to the form of its input. */
export function toForm(root: JsonSchema): Form {
  const open = new Set<JsonSchema>();

  function structureOf(schema: JsonSchema): Form {
    const { $ref, anyOf, oneOf, allOf = [] } = schema;
    const own = ownForm(schema, visit);
    const parts = [
      ...(own ? [own] : []),
      ...($ref === undefined ? [] : [visit(resolve(root, $ref))]),
      ...[anyOf, oneOf].flatMap((members) => (members ? unite(members.map(visit)) : [])),
      // A member that only adds a rule, such as a second pattern, says nothing of the type.
      ...allOf.map(visit).filter((form) => !own || form.kind !== "unreadable"),
    ];
    return parts.length ? parts.reduce(intersect) : unreadable(UNTYPED);
  }

  function visit(schema: Subschema | undefined): Form {
    if (schema === undefined || schema === true) return unreadable(UNTYPED);
    if (schema === false || (schema.not && isEmpty(schema.not))) return { kind: "nothing" };
    // A recursive type has no end of names, so from here on it is one JSON value.
    if (open.has(schema)) return { kind: "json" };
    open.add(schema);
    const form = schema["x-preprocessed"] ? preprocessed(structureOf(schema)) : structureOf(schema);
    open.delete(schema);
    return {
      ...form,
      description: schema.description ?? form.description,
      default: "default" in schema ? schema.default : form.default,
      rules: { ...form.rules, ...schema },
    };
  }

  return visit(root);
}

function isEmpty(schema: Subschema): boolean {
  return !Object.keys(schema).length;
}
