import {
  BadType,
  ConfigError,
  group,
  json,
  Key,
  list,
  map,
  type OptionalOptions,
  optional,
} from "@flatpack/core";
import { isPlain } from "@flatpack/traverse";
import { bindOverride } from "./bind-override.ts";
import { type Binding, direct, inputSoFar } from "./binding.ts";
import { withBlanks } from "./blanks.ts";
import { concealMembers, lostSecret, mapMembers } from "./conceal.ts";
import type { CollectionForm, Form, ObjectForm } from "./form.ts";
import { impliedDefault } from "./implied-default.ts";
import type { OverrideOptions } from "./options.ts";
import { same } from "./same.ts";
import { scalarField } from "./scalar-field.ts";
import { tellCasesApart } from "./tell-cases-apart.ts";

interface Walk {
  overrides: ReadonlyMap<string, unknown>;
  /** The paths that have a field. */
  seen: Set<string>;
  faults: BadType[];
  /** The binding of the whole schema, once there is one. */
  root?: Binding;
}

const OPTIONS: readonly string[] = [
  "key",
  "alias",
  "description",
  "allowEmpty",
  "separator",
  "env",
  "formerly",
  "deprecated",
  "sensitive",
  "verbatim",
  "defaultFrom",
  "requiredWhen",
] satisfies (keyof OverrideOptions)[];

function fault(walk: Walk, kind: string, path: string[], reason: string): void {
  const variable = path.join(".") || "the schema";
  walk.faults.push(new BadType(reason, { kind, key: new Key(path), variable }));
}

function mayBeUnset(form: Form): boolean {
  return !!form.optional || !!form.nullable || form.default !== undefined;
}

/** A property with the default that it has when its object is left out and takes its own. */
function inherit(form: Form, parent: Form, name: string): Form {
  const given = isPlain(parent.default) ? parent.default[name] : undefined;
  if (given === undefined || same(given, form.default)) return form;
  // One that may be left out has another value as soon as a sibling is set.
  return { ...form, optional: true, default: form.optional ? undefined : given };
}

function bindObject(walk: Walk, form: ObjectForm, path: string[]): Binding {
  const children = new Map<string, Binding>();
  for (const [name, inner] of form.properties) {
    if (inner.kind === "nothing") continue;
    children.set(name, bindSetting(walk, inherit(inner, form, name), [...path, name]));
  }
  if (!path.length) tellCasesApart(children);
  const members = [...children];
  const secrets = members.filter(([, child]) => child.conceal);

  function toInput(loaded: unknown): unknown {
    if (!isPlain(loaded)) return undefined;
    const inputs = members.map(([name, child]) => [name, child.toInput(loaded[name])]);
    // An unset property is left out, since arktype refuses an explicit undefined.
    return withBlanks(form, Object.fromEntries(inputs.filter(([, input]) => input !== undefined)));
  }

  function conceal(output: unknown, input: unknown): unknown {
    const given = isPlain(input) ? input : {};
    const names = Object.keys(output ?? {});
    const isRenamed = names.some((name) => !form.properties.has(name));
    for (const [name, secret] of output === undefined || output === null ? [] : secrets) {
      const isExpected = !secret.form.optional || (isRenamed && Object.hasOwn(given, name));
      if (isExpected && !names.includes(name)) lostSecret(path);
    }
    return concealMembers(output, "object", path, (member, name) => {
      const child = children.get(name);
      return child?.conceal ? child.conceal(member, given[name]) : member;
    });
  }

  return {
    form,
    field: Object.fromEntries(members.map(([name, child]) => [name, child.field])),
    toInput,
    conceal: secrets.length ? conceal : undefined,
    child: (name) => children.get(name),
  };
}

function bindCollection(walk: Walk, form: CollectionForm, path: string[]): Binding {
  const item = bindValue(walk, form.item, [...path, "*"]);
  const { conceal } = item;
  return {
    form,
    field: form.kind === "list" ? list(item.field, { max: form.max }) : map(item.field),
    toInput: (loaded) => mapMembers(loaded, item.toInput),
    conceal:
      conceal &&
      ((output, input) =>
        concealMembers(output, form.kind, path, (one, name) => conceal(one, Object(input)[name]))),
    child: () => item,
  };
}

function bindDiscovered(walk: Walk, form: Form, path: string[]): Binding {
  switch (form.kind) {
    case "scalar":
      return direct(form, scalarField(form));
    case "list":
    case "map":
      return bindCollection(walk, form, path);
    case "object":
      if (form.properties.size) return bindObject(walk, form, path);
  }
  if (form.kind !== "json") {
    const reason = form.kind === "unreadable" ? form.reason : "has no settings to read";
    const entry = `${JSON.stringify(path.join("."))}: string()`;
    const mend = `to read it as text, use fields: { ${entry} }, or else json() or another field`;
    fault(walk, "schema", path, `${reason}; ${mend}`);
  }
  return direct(form, json());
}

/** The options in `fields` for a path, with functions that are given the schema's input. */
function optionsAt(walk: Walk, path: string[]): OverrideOptions | undefined {
  const given = walk.overrides.get(path.join("."));
  if (!isPlain(given)) return given === undefined ? {} : undefined;
  // Around any other schema, the engine gives the configuration that the schema is a part of.
  const inputOf = (loaded: unknown): unknown =>
    walk.root?.form.kind === "object" ? inputSoFar(walk.root, loaded) : loaded;
  return mapMembers(given, (option) =>
    typeof option === "function" ? (loaded: unknown) => option(inputOf(loaded)) : option,
  ) as OverrideOptions;
}

/** Binds what is at a path to its override, or else to the field that its form implies. */
function bindValue(walk: Walk, form: Form, path: string[]): Binding {
  walk.seen.add(path.join("."));
  const override = walk.overrides.get(path.join("."));
  const options = optionsAt(walk, path);
  const discovered = (): Binding => bindDiscovered(walk, form, path);
  let binding = options ? discovered() : bindOverride(form, override, path, discovered);
  if (typeof binding === "string") {
    fault(walk, "override", path, binding);
    binding = direct(form, json());
  }
  for (const name of Object.keys(options ?? {}).filter((name) => !OPTIONS.includes(name))) {
    const reason = `has "${name}" in fields, which is not one of ${OPTIONS.join(", ")}`;
    fault(walk, "override", path, `${reason}: give a field, such as secret() or group({ … })`);
  }
  const { description = binding.form.description, requiredWhen, ...others } = options ?? {};
  if (requiredWhen && (!mayBeUnset(form) || path.at(-1) === "*")) {
    const reason = "has a requiredWhen in fields, but the schema always requires it";
    fault(walk, "override", path, reason);
  }
  // group() adds options to any field.
  return { ...binding, field: group(binding.field as object, { description, ...others }) };
}

/** Binds a property or the root, which unlike an item can be unset. */
function bindSetting(walk: Walk, given: Form, path: string[]): Binding {
  const binding = bindValue(walk, given, path);
  const { form, field, toInput } = binding;
  if (!mayBeUnset(form)) return binding;
  // Text cannot spell null, so it stands in where the schema takes it and demands something.
  const unset = form.nullable && !form.optional ? null : undefined;
  const isGroup = form.kind === "object" && !!binding.child;
  const { defaultFrom, requiredWhen } = optionsAt(walk, path) ?? {};
  const options: OptionalOptions = {
    impliedDefault: isGroup || defaultFrom ? undefined : impliedDefault(binding),
    requiredWhen,
  };
  return {
    ...binding,
    // A second optional() would answer for an unset field before the first was asked.
    field: binding.isConditional ? group(field as object, options) : optional(field, options),
    toInput: (loaded) => (loaded === undefined ? unset : toInput(loaded)),
  };
}

/** Declares the fields that load a form. Throws a `ConfigError` with every fault. */
export function bind(form: Form, fields: object): Binding {
  const walk: Walk = { overrides: new Map(Object.entries(fields)), seen: new Set(), faults: [] };
  const binding = bindSetting(walk, form, []);
  walk.root = binding;
  for (const path of walk.overrides.keys()) {
    if (walk.seen.has(path)) continue;
    const steps = path.split(".");
    let depth = steps.length - 1;
    while (depth && !walk.seen.has(steps.slice(0, depth).join("."))) depth--;
    const parent = steps.slice(0, depth).join(".");
    const siblings = [...walk.seen].filter(
      (other) => other && other.split(".").slice(0, -1).join(".") === parent,
    );
    const hint = siblings.length
      ? `the schema has ${siblings.join(", ")}`
      : `${parent || "the schema"} is read as one value`;
    fault(walk, "override", steps, `is in fields, but is not a setting: ${hint}`);
  }
  if (walk.faults.length) throw new ConfigError(walk.faults);
  return binding;
}
