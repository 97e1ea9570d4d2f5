import type { FieldOptions } from "@flatpack/core";

/** Options of `fromSchema`. */
export interface FromSchemaOptions<Fields = Record<string, unknown>> extends FieldOptions {
  /**
   * What discovery cannot see, by path: `"database.password"`, `"servers.*.token"` for each item,
   * or `""` for the schema itself. A field, such as `secret()` or `duration()`, replaces the
   * discovered one; `OverrideOptions` keep it.
   */
  fields?: Fields | undefined;
}

/** An entry of `fields` that keeps the discovered field and changes how it is found or split. */
export interface OverrideOptions extends FieldOptions {
  /** Takes an empty value as it is, instead of as unset. */
  allowEmpty?: boolean | undefined;
  /** What divides the items of an array or record given as a single text. */
  separator?: string | undefined;
}
