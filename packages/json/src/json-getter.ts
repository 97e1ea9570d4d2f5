import type { Getter } from "@flatpack/core";
import { type DocumentOptions, documentGetter } from "@flatpack/document-source";
import { parseJson } from "./parse-json.ts";

/** Options of `jsonGetter`: `path`, or `source` and `key`. */
export type JsonGetterOptions = DocumentOptions;

/**
 * Reads JSON from the files in `path`, or from the value `key` of another `source`, at the time of
 * each load. Files work with `unmarshalSync` and `watch`; a value does if its source does.
 */
export function jsonGetter(options: JsonGetterOptions): Getter {
  return documentGetter("jsonGetter", parseJson, options);
}
