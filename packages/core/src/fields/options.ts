/** Options that every field takes. */
export interface FieldOptions {
  /** What the setting is for; `describe` and the command line show it. */
  description?: string;
  /** Renames this segment of the name. `""` embeds a group in its parent. */
  key?: string;
  /** Whole other names to read, after the field's own: `["PORT"]`. */
  alias?: readonly string[];
}

/** Options of a field that holds a value. */
export interface ValueOptions<T, Text = string> extends FieldOptions {
  /** Used when no source sets the field: a value, or text as in a source. */
  default?: T | Text;
  /** Takes an empty value as it is, instead of as unset. */
  allowEmpty?: boolean;
}

/** Options of a field whose values are ordered. */
export interface RangeOptions<T, Text = string> extends ValueOptions<T, Text> {
  /** The least value allowed: a value, or text as in a source. */
  min?: T | Text;
  /** The greatest value allowed: a value, or text as in a source. */
  max?: T | Text;
}

/** Options of `string`. */
export interface StringOptions extends ValueOptions<string> {
  /** The least length. */
  min?: number;
  /** The greatest length. */
  max?: number;
  /** What the text must match. Anchor it to match the whole text. */
  pattern?: RegExp;
}

/** Options of `port`. */
export interface PortOptions extends ValueOptions<number, `${number}`> {
  /** Defaults to 1. Use 0 to allow "any free port". */
  min?: number;
  /** Defaults to 65535. */
  max?: number;
}

/** Options of `duration`. */
export interface DurationOptions extends RangeOptions<number> {
  /** The unit of a bare number in a source. Numbers in code are always milliseconds. */
  unit?: "ns" | "us" | "ms" | "s" | "m" | "h" | "d" | "w";
}

/** Options of `bytes`. */
export interface BytesOptions extends RangeOptions<number> {
  /** The unit of a bare number in a source. Numbers in code are always bytes. */
  unit?: "B" | "kB" | "MB" | "GB" | "TB" | "KiB" | "MiB" | "GiB" | "TiB";
}

/** Options of `list` and `map`. */
export interface CollectionOptions<T> extends ValueOptions<T> {
  /** What divides the items of a single text. Defaults to a comma. */
  separator?: string;
  /** The least number of items. */
  min?: number;
  /** The greatest number of items. */
  max?: number;
}

/** Options of `optional`. */
export interface OptionalOptions extends FieldOptions {
  /** The default that a surrounding `transform` applies, for `describe` and `explain` to show. */
  impliedDefault?: unknown;
}

/** Options of `transform`. */
export interface TransformOptions extends FieldOptions {
  /** Runs even when some fields failed, which are then `undefined`, to find further problems. */
  partial?: boolean;
}

/** Every option, as the engine sees them. */
export interface AnyOptions extends RangeOptions<unknown>, OptionalOptions, TransformOptions {
  pattern?: RegExp;
  separator?: string;
  unit?: string;
  /** Read by `reader.get()`, so nothing says whether it is a secret. */
  raw?: boolean;
}
