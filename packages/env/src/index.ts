export { type EnvGetterOptions, envGetter } from "./env-getter.ts";
export { orExit } from "./or-exit.ts";
export { setDataSource, unmarshal, unmarshalSync } from "./process-wide.ts";
