export { etcdGetter } from "./etcd-getter.ts";
export type { EtcdGetterOptions } from "./options.ts";
