import { leaf } from "../fields/leaves.ts";
import { specOf } from "../fields/placeholder.ts";
import { Secret } from "../fields/secret.ts";
import type { Spec } from "../fields/spec.ts";
import { typeOfDefault } from "../fields/value-types.ts";

/** Why a value cannot be a field. With no `kind`, there was nothing to reflect on. */
export interface Fault {
  kind?: string;
  reason: string;
}

function unsupported(kind: string, mend: string): Fault {
  return {
    kind,
    reason: `has a type that cannot be loaded (${kind}): ${mend}, or wrap it in ignore()`,
  };
}

/** What a value in a shape declares. */
export function classify(value: unknown): Spec | Fault {
  const declared = specOf(value);
  if (declared) return declared;
  const type = typeOfDefault(value);
  if (type) return { kind: "value", options: { default: value }, type };
  if (value === undefined || value === null) {
    return {
      reason: `is ${value}, which gives no type: use a default or a helper, such as optional(string())`,
    };
  }
  if (Array.isArray(value)) {
    const item = typeOfDefault(value[0]);
    if (item && value.every((other) => typeOfDefault(other) === item)) {
      return { kind: "list", options: { default: value }, item: leaf(item) };
    }
    return unsupported(value.length ? "array" : "empty array", "use list(item, { default })");
  }
  if (value instanceof Secret) return unsupported("Secret", "use secret(string({ default }))");
  if ("~standard" in Object(value)) return unsupported("schema", "use fromSchema()");
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Object" || (tag === "Function" && (value as () => void).prototype)) {
    return { kind: "group", options: {}, item: value };
  }
  return unsupported(tag, `use ${tag === "Map" ? "map" : tag === "Set" ? "list" : "custom"}()`);
}
