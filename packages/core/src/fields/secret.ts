import { brand } from "../contracts/brand.ts";
import type { Infer } from "../contracts/reader.ts";
import { REDACTED } from "../errors/redact.ts";
import { string } from "./leaves.ts";
import type { FieldOptions } from "./options.ts";
import { placeholder } from "./placeholder.ts";

/** A value that only `reveal()` shows: not `String`, JSON, `inspect` or `structuredClone`. */
export class Secret<T = string> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  /** The value itself. */
  reveal(): T {
    return this.#value;
  }

  toString(): string {
    return REDACTED;
  }

  toJSON(): string {
    return REDACTED;
  }
}
Object.defineProperty(Secret.prototype, Symbol.for("nodejs.util.inspect.custom"), {
  value: Secret.prototype.toString,
});
brand(Secret, "Secret");

/** A field that is never shown: a string, or any other field, as in `secret(url())`. */
export function secret(): Secret<string>;
export function secret<I>(item: I, options?: FieldOptions): Secret<Infer<I>>;
export function secret(item: unknown = string(), options: FieldOptions = {}): Secret<unknown> {
  return placeholder({ kind: "secret", options, item });
}
