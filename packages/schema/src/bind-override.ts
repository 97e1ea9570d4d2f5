import {
  ConfigError,
  describe,
  type FieldInfo,
  group,
  parse,
  Secret,
  secret,
} from "@flatpack/core";
import { type Binding, direct } from "./binding.ts";
import { concealMembers, hide, mapMembers, reveal } from "./conceal.ts";
import { type Form, isText } from "./form.ts";

/** The settings of a field, or the reason why it is not one. */
function settingsOf(field: unknown): FieldInfo[] | string {
  try {
    const isUncalled = typeof field === "function" && !("~standard" in field);
    const settings = isUncalled ? [] : describe({ field });
    return settings.length ? settings : "is not a field in fields: call it, as in secret()";
  } catch (error) {
    if (error instanceof ConfigError) return error.errors.map(({ reason }) => reason).join("; ");
    throw error;
  }
}

/** Tells `secret(list(…))` from `list(secret(…))`, which `describe` shows alike. */
function isSecretAsWhole(field: unknown, { type, items }: FieldInfo): boolean {
  if (!items) return true;
  const unbounded = { description: undefined, min: 0 };
  return (
    parse(type.startsWith("list") ? "[]" : "{}", group(field as object, unbounded)) instanceof
    Secret
  );
}

/** A bare `secret()` keeps the discovered type: as text, "false" would be coerced to true. */
function secretOf(inner: Binding, own: FieldInfo): Binding | string {
  const hasNames = own.name !== "FIELD" || own.aliases.length || own.formerly;
  if (hasNames || own.hasDefault || own.allowEmpty || own.conditional || own.deprecated) {
    return "is a secret string in fields, but the schema does not take text: give secret() its type, as in secret(int())";
  }
  return {
    form: { ...inner.form, description: own.description ?? inner.form.description },
    field: secret(group(inner.field as object)),
    toInput: (loaded) => inner.toInput(reveal(loaded)),
    conceal: hide,
    child: inner.child,
  };
}

/**
 * The binding of a field from `fields`, or the reason why it cannot be used. Where its secrets are
 * is settled here, not by what it loads, as a default from the schema must become a `Secret` too.
 */
export function bindOverride(
  form: Form,
  field: unknown,
  path: string[],
  discovered: () => Binding,
): Binding | string {
  const settings = settingsOf(field);
  if (typeof settings === "string") return settings;
  const [own] = settings;
  const isSingle = own?.path === "field";
  if (
    isSingle &&
    own.secret &&
    own.type === "string" &&
    form.kind !== "unreadable" &&
    !isText(form)
  ) {
    return secretOf(discovered(), own);
  }
  const binding = direct(
    { ...form, description: (isSingle && own.description) || form.description },
    field,
  );
  binding.isConditional = isSingle && own.conditional;
  // An unset field would lose its own default if it were made optional.
  if (settings.every(({ required }) => !required) && settings.some((one) => one.hasDefault)) {
    binding.form = { ...binding.form, optional: false, nullable: false, default: undefined };
  }
  if (!settings.some((one) => one.secret)) return binding;
  if (isSingle && isSecretAsWhole(field, own))
    return { ...binding, toInput: reveal, conceal: hide };
  const [item] = own?.items ?? [];
  if (isSingle && item?.path === "field.*" && !item.items) {
    return {
      ...binding,
      toInput: (loaded) => mapMembers(loaded, reveal),
      conceal: (output) =>
        concealMembers(output, own.type.startsWith("list") ? "list" : "map", path, hide),
    };
  }
  return 'has a secret inside a group or a nested collection: name each secret by its own path, as in "servers.*.password"';
}
