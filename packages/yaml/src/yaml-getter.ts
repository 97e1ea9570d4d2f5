import type { Getter } from "@flatpack/core";
import { type DocumentOptions, documentGetter } from "@flatpack/document-source";
import { parseYaml } from "./parse-yaml.ts";

/** Options of `yamlGetter`: `path`, or `source` and `key`. */
export type YamlGetterOptions = DocumentOptions;

/**
 * Reads YAML from the files in `path`, or from the value `key` of another `source`, at the time of
 * each load. Files work with `unmarshalSync` and `watch`; a value does if its source does.
 */
export function yamlGetter(options: YamlGetterOptions): Getter {
  return documentGetter("yamlGetter", parseYaml, options);
}
