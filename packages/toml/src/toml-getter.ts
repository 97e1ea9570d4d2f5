import type { Getter } from "@flatpack/core";
import { type DocumentOptions, documentGetter } from "@flatpack/document-source";
import { parseToml } from "./parse-toml.ts";

/** Options of `tomlGetter`: `path`, or `source` and `key`. */
export type TomlGetterOptions = DocumentOptions;

/**
 * Reads TOML from the files in `path`, or from the value `key` of another `source`, at the time of
 * each load. Files work with `unmarshalSync` and `watch`; a value does if its source does.
 */
export function tomlGetter(options: TomlGetterOptions): Getter {
  return documentGetter("tomlGetter", parseToml, options);
}
