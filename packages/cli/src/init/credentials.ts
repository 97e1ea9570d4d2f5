import {
  credentialsIn,
  isCredentialName,
  looksLikePath,
  REDACTED,
  scrub,
} from "@flatpack/disclosure";
import { guessType } from "./guess-type.ts";

// A key in PEM, an encrypted value, or a long run in which letters and digits keep alternating.
const RANDOM =
  /-----BEGIN |^kms:|(?:[A-Za-z]{1,20}\d{1,20}){4}|[a-z\d]{32}|(?:[a-z\d]{1,3}[A-Z]{1,9}){6}/;
// With these, a name says something about a credential: TOKEN_TTL, PASSWORD_RESET_ENABLED.
const ABOUT =
  /_(?:TTL|TIMEOUT|LIFETIME|EXPIRES(?:_IN)?|EXPIRY|EXPIRATION|AGE|LENGTH|ROUNDS|COUNT|LIMIT|SECONDS|MINUTES|DAYS)$|^(?:MAX|MIN)_/;
const IS_LAST = /(?:PASS(?:WORD|WD|PHRASE)?|PWD?|SECRET|TOKEN|KEY|DSN)$/;

/** Whether the name is that of a credential's path, lifetime or switch, and the value agrees. */
function isAboutCredential(name: string, value: string): boolean {
  if (/_(?:PATH|FILE|DIR)$/.test(name)) return !value || looksLikePath(value);
  const type = guessType(name, value);
  if (type === "boolean")
    return !IS_LAST.test(name) || /^(?:ENABLE|DISABLE|USE|REQUIRE)_/.test(name);
  return type !== "string" && ABOUT.test(name);
}

/** Whether a variable is a credential or holds one, by its name, in capitals, or by its value. */
export function isCredential(name: string, value: string): boolean {
  if (credentialsIn(value).length || RANDOM.test(value)) return true;
  return isCredentialName(name) && !isAboutCredential(name, value);
}

/** A comment without `secrets`, a credential's example value or anything that looks like one. */
export function withoutSecrets(comment: string, secrets: string[]): string {
  return scrub(comment, secrets)
    .replace(/\b([A-Z][A-Z\d_]{0,99})=(.+)/g, (whole, name: string, value: string) =>
      isCredential(name, value.replace(/\s.*/, "")) ? `${name}=***` : whole,
    )
    .replace(/\S{16,}/g, (word) => (RANDOM.test(word) ? REDACTED : word));
}
