import type { Infer } from "../contracts/reader.ts";
import { ConfigError } from "../errors/config-error.ts";
import { fillFromText } from "../load/fill.ts";
import { typeOfDefault } from "../values/value-types.ts";
import { bindList } from "./collection/list.ts";
import type { Field } from "./field.ts";
import { bindShape } from "./group/group.ts";
import { faulty } from "./ignore.ts";
import { Leaf, leaf } from "./leaf/leaf.ts";
import { type AnyOptions, NO_OPTIONS } from "./options.ts";
import { type Declaration, declarationOf, uncalledHelper } from "./placeholder.ts";
import { Secret } from "./secret-value.ts";
import { type Place, type Site, siteOf, slip, topPlace } from "./site.ts";

/** A wrapper's options win over those inside it, but other names add up. */
function merge(own: AnyOptions, outer: AnyOptions): AnyOptions {
  const merged: Record<string, unknown> = { ...own };
  for (const [name, value] of Object.entries(outer)) {
    const addsUp = merged[name] && (name === "alias" || name === "formerly");
    if (value !== undefined) merged[name] = addsUp ? [merged[name], value].flat() : value;
  }
  return merged;
}

function unsupported(site: Site, kind: string, mend: string): Field {
  const reason = `has a type that cannot be loaded (${kind}): ${mend}, or wrap it in ignore()`;
  return faulty(site, reason, kind);
}

function withDefault(value: unknown, outer: AnyOptions | undefined): AnyOptions {
  return outer ? merge({ default: value }, outer) : { default: value };
}

function bindArray(items: unknown[], site: Site): Field {
  const type = typeOfDefault(items[0]);
  return type && items.every((other) => typeOfDefault(other) === type)
    ? bindList(site, leaf(`flatpack.${type.name}`, type))
    : unsupported(site, items.length ? "array" : "empty array", "use list(item, { default })");
}

function bindObject(value: unknown, site: Site): Field {
  if (value === undefined || value === null) {
    const mend = "use a default or a helper, such as optional(string())";
    return faulty(site, `is ${value}, which gives no type: ${mend}`);
  }
  if (value instanceof Secret) {
    return unsupported(site, "Secret", "use secret(string({ default }))");
  }
  if ("~standard" in Object(value)) return unsupported(site, "schema", "use fromSchema()");
  const helper = uncalledHelper(value);
  if (helper) return faulty(site, `is a helper that was not called: write ${helper}()`, "helper");
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Object" || (tag === "Function" && (value as () => void).prototype)) {
    return bindShape(site, value);
  }
  const instead = tag === "Map" ? "map" : tag === "Set" ? "list" : "custom";
  return unsupported(site, tag, `use ${instead}()`);
}

/** The options of a helper that was given a value in their place, as in `port(80)`. */
function withoutOptions({ helper }: Declaration, place: Place, property: string): AnyOptions {
  const call = `${helper.slice("flatpack.".length)}()`;
  slip(siteOf(place, property, NO_OPTIONS), `gives ${call} a value: write { default: value }`);
  return NO_OPTIONS;
}

/** Makes a field of a helper's placeholder, a plain default, or a nested shape. */
function bind(value: unknown, place: Place, property: string, outer?: AnyOptions): Field {
  const declared = declarationOf(value);
  if (declared) {
    const { options } = declared;
    const own = typeof options === "object" ? options : withoutOptions(declared, place, property);
    return declared.bind(place, property, outer ? merge(own, outer) : own);
  }
  const type = typeOfDefault(value);
  if (!type && !Array.isArray(value)) {
    return bindObject(value, siteOf(place, property, outer ?? NO_OPTIONS));
  }
  const site = siteOf(place, property, withDefault(value, outer));
  return type ? new Leaf(site, type) : bindArray(value as unknown[], site);
}

/** The field of a whole shape. Throws its faults, before any I/O. */
export function bindRoot(shape: unknown): Field {
  const place = topPlace(bind);
  const root = bind(shape, place, "");
  if (place.plan.faults.length) throw new ConfigError(place.plan.faults);
  return root;
}

/** Converts one text with no source: `parse("1m3s", duration())` is `63000`. Throws `BadValue`. */
export function parse<F>(text: string, field: F): Infer<F> {
  const place = topPlace(bind);
  const root = bind(field, place, "");
  if (place.plan.faults.length) throw place.plan.faults[0];
  return fillFromText(root, text) as Infer<F>;
}
