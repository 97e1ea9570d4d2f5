/** Options that every field takes. */
export interface FieldOptions {
  /** What the setting is for; `describe` and the command line show it. */
  description?: string | undefined;
  /** Renames this segment of the name. `""` embeds a group in its parent. */
  key?: string | undefined;
  /** Whole other names to read, after the field's own: `["PORT"]`. */
  alias?: readonly string[] | undefined;
  /** The exact variable to read in place of the derived one, with no prefix. The first set wins. */
  env?: string | readonly string[] | undefined;
  /** Whole old names. They are read last, with a hint that gives the new one. */
  formerly?: string | readonly string[] | undefined;
  /** What to do instead of setting the field. It is a hint whenever the field is set. */
  deprecated?: string | undefined;
  /** Whether the value is withheld from reports, in place of the guess from its name. */
  sensitive?: boolean | undefined;
  /** Turns off the hints about its text, such as that it is in quotes. */
  verbatim?: boolean | undefined;
}

/** Options of a field that holds a value. */
export interface ValueOptions<T, Text = string> extends FieldOptions {
  /** Used when no source sets the field: a value, or text as in a source. */
  default?: T | Text | undefined;
  /** Computes the default from the other fields: `this` in a class, or the argument, with its type. */
  defaultFrom?: ((config: never) => NoInfer<T | Text> | undefined) | undefined;
  /** Takes an empty value as it is, instead of as unset. */
  allowEmpty?: boolean | undefined;
}

/** Options of a field whose values are ordered. */
export interface RangeOptions<T, Text = string> extends ValueOptions<T, Text> {
  /** The least value allowed: a value, or text as in a source. */
  min?: T | Text | undefined;
  /** The greatest value allowed: a value, or text as in a source. */
  max?: T | Text | undefined;
}

/** Options of `string`. */
export interface StringOptions extends ValueOptions<string> {
  /** The least length. */
  min?: number | undefined;
  /** The greatest length. */
  max?: number | undefined;
  /** What the text must match. Anchor it to match the whole text. */
  pattern?: RegExp | undefined;
}

/** Options of `port`. */
export interface PortOptions extends ValueOptions<number, `${number}`> {
  /** Defaults to 1. Use 0 to allow "any free port". */
  min?: number | undefined;
  /** Defaults to 65535. */
  max?: number | undefined;
}

/** Options of `duration`. */
export interface DurationOptions extends RangeOptions<number> {
  /** The unit of a bare number in a source. Numbers in code are always milliseconds. */
  unit?: "ns" | "us" | "ms" | "s" | "m" | "h" | "d" | "w" | undefined;
}

/** Options of `bytes`. */
export interface BytesOptions extends RangeOptions<number> {
  /** The unit of a bare number in a source. Numbers in code are always bytes. */
  unit?: "B" | "kB" | "MB" | "GB" | "TB" | "KiB" | "MiB" | "GiB" | "TiB" | undefined;
}

/** Options of `list` and `map`. */
export interface CollectionOptions<T> extends ValueOptions<T> {
  /** What divides the items of a single text. Defaults to a comma. */
  separator?: string | undefined;
  /** The least number of items. */
  min?: number | undefined;
  /** The greatest number of items. */
  max?: number | undefined;
}

/** Options of `optional`. */
export interface OptionalOptions extends FieldOptions {
  /** The default that a surrounding `transform` applies, for `describe` and `explain` to show. */
  impliedDefault?: unknown;
  /** Says from the other fields whether it must be set: `this` in a class, or the argument. */
  requiredWhen?: ((config: never) => boolean) | undefined;
}

/** Options of `variant`. */
export interface VariantOptions<Case extends string = string> extends FieldOptions {
  /** The case when no source sets the tag. */
  default?: Case | undefined;
}

/** Options of `transform`. */
export interface TransformOptions extends FieldOptions {
  /** Runs even when some fields failed, which are then `undefined`, to find further problems. */
  partial?: boolean | undefined;
}

/** Every option, as the engine sees them. */
export interface AnyOptions extends RangeOptions<unknown>, OptionalOptions, TransformOptions {
  pattern?: RegExp | undefined;
  separator?: string | undefined;
  unit?: string | undefined;
  /** Read by `reader.get()`, so nothing says whether it is a secret. */
  raw?: boolean | undefined;
}

export const NO_OPTIONS: AnyOptions = {};
