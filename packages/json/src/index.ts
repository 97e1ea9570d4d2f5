export { type JsonGetterOptions, jsonGetter } from "./json-getter.ts";
