export { type EnvGetterOptions, envGetter } from "./env-getter.ts";
