import type { Awaitable } from "../contracts/awaitable.ts";
import type { AnyOptions } from "./options.ts";

/** How one kind of value is read and written. */
export interface ValueType {
  name: string;
  parse(text: string, options: AnyOptions): unknown;
  /** Text that parses back to the value. Absent when there is no way back. */
  format?(value: never): string;
  choices?: readonly (string | number)[];
}

/** What a `transform` can do besides returning a value. */
export interface TransformContext {
  /** False when a field below failed, which only happens with `partial`. */
  readonly complete: boolean;
  /**
   * Reports a problem with the field at `path`, under that field's name and origin. If a value
   * there must be withheld, `safeMessage` is shown instead, so it must not quote the input.
   * For a field that is not set, an empty `message` says that it is required.
   */
  reject(path: readonly (string | number)[], message: string, safeMessage?: string): void;
}

/** What a helper declares. */
export interface Spec {
  kind: "value" | "group" | "list" | "map" | "optional" | "secret" | "transform" | "ignore";
  options: AnyOptions;
  /** For a value. */
  type?: ValueType;
  /** The shape of a group, the item of a collection, or what a wrapper or `ignore` holds. */
  item?: unknown;
  /** For a transform. */
  run?(value: never, context: TransformContext): Awaitable<unknown>;
}
