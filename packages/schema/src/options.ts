import type { FieldOptions } from "@flatpack/core";
import type { Path } from "./paths.ts";

/** Options of `fromSchema`. */
export interface FromSchemaOptions<Fields = Record<string, unknown>> extends FieldOptions {
  /**
   * What discovery cannot see, by path: `"database.password"`, `"servers.*.token"` for each item,
   * or `""` for the schema itself. A field, such as `secret()` or `duration()`, replaces the
   * discovered one; `OverrideOptions` keep it.
   */
  fields?: Fields | undefined;
}

/** An entry of `fields` that keeps the discovered field. `Input` is what the schema takes. */
export interface OverrideOptions<Input = never> extends FieldOptions {
  /** Takes an empty value as it is, instead of as unset. */
  allowEmpty?: boolean | undefined;
  /** What divides the items of an array or record given as a single text. */
  separator?: string | undefined;
  /** Computes a default from the schema's input. If it gives `undefined`, the schema decides. */
  defaultFrom?: ((input: Input) => unknown) | undefined;
  /** Says from the schema's input whether a value that the schema can do without must be set. */
  requiredWhen?: ((input: Input) => boolean) | undefined;
}

/** Refuses a path that the schema lacks. A field has any type; the options are here to type `input`. */
export type Overrides<Fields, Input> = {
  [P in keyof Fields]: P extends Path<Input>
    ? OverrideOptions<Input> | NonNullable<unknown> | null | undefined
    : never;
};
