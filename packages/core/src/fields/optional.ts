import type { Awaitable } from "../contracts/awaitable.ts";
import type { Infer } from "../contracts/reader.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import { CONDITIONS, compute, DEFAULTS } from "./computed.ts";
import { type Field, wrapper } from "./field.ts";
import type { AnyOptions, OptionalOptions } from "./options.ts";
import { placeholder } from "./placeholder.ts";
import { type Place, slip } from "./site.ts";

/** Whether `allowEmpty` let through an empty text that is no value of the type: that unsets it. */
function isCleared({ found, field }: Reading): boolean {
  return (
    found?.entry.value === "" &&
    !found.failure &&
    // The `""` of a JSON text is a value to `json()`.
    !(field.nests && found.json) &&
    !!field.options.allowEmpty &&
    field.accepts?.("") === false
  );
}

function bindOptional(item: unknown, place: Place, property: string, options: AnyOptions): Field {
  const inner = place.plan.bind(item, { ...place, isOptional: true }, property, options);
  const { impliedDefault } = options;
  const { defaultFrom, requiredWhen } = inner.base.options;
  if (options.default !== undefined) slip(inner.base, "is optional, so its default is never used");
  if (requiredWhen) place.plan.computes = true;

  /** Whether a function of the shape gives the field a value or demands one. */
  function isWanted(load: Load, reading: Reading): boolean {
    const { pass } = reading.at.build;
    const hasDefault =
      defaultFrom && inner.base.reads && !reading.found && reading.waitsFor !== CONDITIONS;
    reading.waitsFor = hasDefault && pass < DEFAULTS ? DEFAULTS : 0;
    if (hasDefault && !reading.waitsFor) {
      reading.parsed = compute(load, reading, "defaultFrom", defaultFrom) ?? undefined;
      if (reading.parsed !== undefined) return true;
    }
    if (!requiredWhen || reading.waitsFor || reading.failed) return false;
    reading.waitsFor = pass < CONDITIONS ? CONDITIONS : 0;
    return !reading.waitsFor && !!compute(load, reading, "requiredWhen", requiredWhen);
  }

  function build(load: Load, reading: Reading): Awaitable<unknown> {
    if (reading.isSet && !isCleared(reading)) return inner.build(load, reading);
    if ((defaultFrom || requiredWhen) && isWanted(load, reading)) {
      reading.state = undefined;
      reading.found = undefined;
      return inner.build(load, reading);
    }
    reading.state = impliedDefault === undefined ? "unset" : "default";
    // A group keeps its object while it may still be required.
    if (!(reading.waitsFor && inner.base.fields)) reading.parsed = impliedDefault;
    reading.value = undefined;
    return undefined;
  }

  return wrapper(inner, { build });
}

/** `undefined` when nothing is set. A group appears once any of its fields is set. */
export function optional<I>(item: I, options?: OptionalOptions): Infer<I> | undefined {
  return placeholder({
    helper: "flatpack.optional",
    options: options ?? {},
    item,
    bind: (...where) => bindOptional(item, ...where),
  });
}
