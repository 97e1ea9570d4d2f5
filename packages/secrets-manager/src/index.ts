export type { SecretsManagerGetterOptions } from "./options.ts";
export { secretsManagerGetter } from "./secrets-manager-getter.ts";
