export type { SsmGetterOptions } from "./options.ts";
export { ssmGetter } from "./ssm-getter.ts";
