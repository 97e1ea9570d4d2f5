export { type YamlGetterOptions, yamlGetter } from "./yaml-getter.ts";
