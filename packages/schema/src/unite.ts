import {
  type Form,
  type Notes,
  type ObjectForm,
  type ScalarForm,
  type ScalarType,
  unreadable,
} from "./form.ts";
import { same } from "./same.ts";

function ambiguous(names: Iterable<string>): Form {
  return unreadable(`may be ${[...new Set(names)].join(" or ")}, and text does not say which`);
}

function uniteScalars(forms: ScalarForm[]): Form {
  const types = new Set<ScalarType>(forms.flatMap((form) => form.type ?? []));
  let literals = [...new Set(forms.flatMap((form) => form.literals))];
  if (literals.includes(true) && literals.includes(false) && !types.size) types.add("boolean");
  const hasFraction = literals.some((value) => typeof value === "number" && value % 1);
  if (types.has("number") || (types.has("integer") && hasFraction)) {
    types.add("number").delete("integer");
  }
  const [type] = types;
  literals = literals.filter((value) => typeof value !== (type === "integer" ? "number" : type));
  // Any text is a string, so nothing else can stand beside one.
  const overlaps = type === "string" && literals.length > 0;
  if (types.size > 1 || overlaps || new Set(literals.map(String)).size < literals.length) {
    return ambiguous([...types, ...literals.map((value) => typeof value)]);
  }
  return { kind: "scalar", type, literals };
}

/** The properties of all the members. The schema then picks the member and says what it lacks. */
function uniteObjects(forms: ObjectForm[]): Form {
  const properties = new Map<string, Form>();
  for (const name of new Set(forms.flatMap((form) => [...form.properties.keys()]))) {
    const found = forms.flatMap((form) => form.properties.get(name) ?? []);
    const conditional = found.length < forms.length || found.some((form) => form.conditional);
    // Null stands in for an unset property only if every member takes it.
    const nullable = found.every((form) => form.nullable);
    const optional =
      conditional || found.some((form) => form.optional || (form.nullable && !nullable));
    const [{ default: first }] = found as [Form];
    const agreed = found.every((form) => same(form.default, first)) ? first : undefined;
    properties.set(name, { ...unite(found), default: agreed, conditional, nullable, optional });
  }
  return { kind: "object", properties, members: forms.flatMap((form) => form.members ?? form) };
}

function uniteValues(forms: Form[]): Form {
  const [first] = forms;
  if (!first || forms.length === 1) return first ?? { kind: "nothing" };
  const unknown = forms.find((form) => form.kind === "unreadable");
  if (unknown) return unknown;
  if (forms.every((form) => form.kind === "scalar")) return uniteScalars(forms);
  if (forms.every((form) => form.kind === "object")) return uniteObjects(forms);
  if (forms.some((form) => form.kind === "scalar")) {
    return ambiguous(forms.map((form) => (form.kind === "scalar" ? "a value" : "a structure")));
  }
  const items = forms.flatMap((form) =>
    form.kind === first.kind && "item" in form ? form.item : [],
  );
  return "item" in first && items.length === forms.length
    ? { kind: first.kind, item: unite(items) }
    : { kind: "json" };
}

/** The form that reads any of these, or the reason why there is none. */
export function unite(forms: Form[]): Form {
  const notes: Notes = {
    nullable: forms.some((form) => form.nullable),
    description: forms.find((form) => form.description)?.description,
  };
  return { ...uniteValues(forms.filter((form) => form.kind !== "nothing")), ...notes };
}
