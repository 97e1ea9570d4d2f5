export { type EnvGetterOptions, envGetter } from "./env-getter.ts";
export { setDataSource, unmarshal, unmarshalSync } from "./process-wide.ts";
