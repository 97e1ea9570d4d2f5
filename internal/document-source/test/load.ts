import { type Getter, objectGetter, Unmarshaller } from "@flatpack/core";
import type { DocumentOptions } from "../src/options.ts";

/** A strict load, so that a warning or a key that is wrongly unused fails the test. */
export function load(source: Getter, shape: object): unknown {
  return new Unmarshaller(source, { strict: true }).unmarshalSync(shape);
}

/** The report of a load that must fail. */
export function reportOf(source: Getter, shape: object = {}): string {
  try {
    load(source, shape);
  } catch (error) {
    return String(error);
  }
  throw new Error("The load did not fail");
}

/** Options for a text that reports call `app doc`. */
export function inline(doc: string): DocumentOptions {
  return { source: objectGetter({ doc }, { name: "app" }), key: "doc" };
}

/** The `SourceError` with which a source refuses its document. */
export function refusalOf(source: Getter): unknown {
  try {
    source.snapshot?.();
  } catch (error) {
    return error;
  }
  throw new Error("The document was not refused");
}
