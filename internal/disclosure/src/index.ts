export {
  credentialsIn,
  withoutCredentials,
  withoutLaterLines,
  withoutSpill,
} from "./credentials.ts";
export { isCredentialName, isHarmless, isSystemVariable, namesCredential } from "./names.ts";
export { looksLikePath, looksRandom } from "./paths.ts";
export { printable, shorten } from "./printable.ts";
export { REDACTED, scrub } from "./scrub.ts";
