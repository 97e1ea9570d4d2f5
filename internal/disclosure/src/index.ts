export { credentialsIn, withoutCredentials } from "./credentials.ts";
export { isCredentialName } from "./names.ts";
export { looksLikePath } from "./paths.ts";
export { printable, shorten } from "./printable.ts";
export { REDACTED, scrub } from "./scrub.ts";
