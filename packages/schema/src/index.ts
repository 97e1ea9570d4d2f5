export { fromSchema } from "./from-schema.ts";
export type { FromSchemaOptions, OverrideOptions } from "./options.ts";
