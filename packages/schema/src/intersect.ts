import { type Form, unreadable } from "./form.ts";

function intersectValues(a: Form, b: Form): Form {
  if (a.kind === "object" && b.kind === "object") {
    const properties = new Map(a.properties);
    for (const [name, form] of b.properties) {
      const other = properties.get(name);
      properties.set(name, other ? intersect(other, form) : form);
    }
    return { kind: "object", properties };
  }
  if (a.kind === "scalar" && b.kind === "scalar") {
    // What both take is of one type, so either reads it; the narrower has the better messages.
    return !b.type || b.type === "integer" ? b : a;
  }
  if ("item" in a && "item" in b && a.kind === b.kind) {
    return { kind: a.kind, item: intersect(a.item, b.item) };
  }
  const unknown = [a, b].find((form) => form.kind === "unreadable");
  return unknown ?? unreadable("is an intersection of different kinds of value");
}

/** The form of what both forms take. */
export function intersect(a: Form, b: Form): Form {
  return {
    ...intersectValues(a, b),
    description: a.description ?? b.description,
    default: a.default ?? b.default,
    nullable: a.nullable && b.nullable,
    optional: a.optional && b.optional,
    conditional: a.conditional && b.conditional,
    rules: { ...a.rules, ...b.rules },
  };
}
