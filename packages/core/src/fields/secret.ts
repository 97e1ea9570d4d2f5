import { isPlain } from "@flatpack/traverse";
import { andThen } from "../contracts/awaitable.ts";
import type { Infer } from "../contracts/reader.ts";
import { type Field, wrapper } from "./field.ts";
import { string } from "./leaf/helpers.ts";
import type { AnyOptions, FieldOptions } from "./options.ts";
import { declarationOf, placeholder } from "./placeholder.ts";
import { Secret } from "./secret-value.ts";
import { fault, type Place } from "./site.ts";

function bindSecret(item: unknown, place: Place, property: string, options: AnyOptions): Field {
  const inner = place.plan.bind(
    item,
    { ...place, secret: true, isSecretValue: true },
    property,
    options,
  );
  if (!declarationOf(item) && isPlain(item)) {
    const mend = "write secret(string({ ... })) or secret(group({ ... }))";
    fault(inner.base, `gives secret() an object: ${mend}`, "secret");
  }
  return wrapper(inner, {
    build: (load, reading) =>
      andThen(inner.build(load, reading), () => {
        const hasNoValue = reading.failed || (reading.waitsFor && reading.value === undefined);
        reading.value = hasNoValue ? undefined : new Secret(reading.value);
      }),
    format: (value) => inner.format(value instanceof Secret ? value.reveal() : value),
  });
}

/** A field that is never shown: a string, or any other field, as in `secret(url())`. */
export function secret(): Secret<string>;
export function secret<I>(item: I, options?: FieldOptions): Secret<Infer<I>>;
export function secret(item: unknown = string(), options?: FieldOptions): Secret<unknown> {
  return placeholder({
    helper: "flatpack.secret",
    options: options ?? {},
    item,
    bind: (...where) => bindSecret(item, ...where),
  });
}
