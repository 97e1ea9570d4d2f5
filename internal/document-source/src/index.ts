export type { Document, Parse } from "./document.ts";
export { documentGetter } from "./document-getter.ts";
export { jsonNumber } from "./json-number.ts";
export { MAX_DEPTH, TOO_DEEP } from "./limits.ts";
export type { DocumentOptions } from "./options.ts";
