export { type TomlGetterOptions, tomlGetter } from "./toml-getter.ts";
