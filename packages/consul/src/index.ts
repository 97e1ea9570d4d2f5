export { consulGetter } from "./consul-getter.ts";
export type { ConsulGetterOptions } from "./options.ts";
