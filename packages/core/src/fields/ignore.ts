import type { Load } from "../load/load.ts";
import { type Cursor, Reading } from "../load/reading.ts";
import { BaseField, type Field } from "./field.ts";
import { placeholder } from "./placeholder.ts";
import { fault, type Site, siteOf } from "./site.ts";

class Ignored extends BaseField {
  readonly type = "ignore";
  readonly #value: unknown;

  constructor(site: Site, value: unknown) {
    super(site);
    this.#value = value;
  }

  read(load: Load, at: Cursor): Reading {
    return new Reading(load, this, at, undefined);
  }

  build(_load: Load, reading: Reading): void {
    reading.settle("set", this.#value);
  }
}

/** Reports a fault in the shape, and gives a field to stand in, so that the rest is checked too. */
export function faulty(site: Site, reason?: string, kind?: string, cause?: unknown): Field {
  if (reason) fault(site, reason, kind, cause);
  return new Ignored(site, undefined);
}

/** A property that is not configuration. It is left exactly as it is. */
export function ignore<T>(value: T): T {
  return placeholder({
    helper: "flatpack.ignore",
    options: {},
    item: value,
    bind: (place, property, options) => new Ignored(siteOf(place, property, options), value),
  });
}
