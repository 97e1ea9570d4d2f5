/** What marks a credential's name anywhere, as one of its words, and as its last word. */
const PART = /PASSW|PASSPHRASE|SECRET|TOKEN|CREDENTIAL/;
const WORD = /_(?:PASS|PWD?|[A-Z]*KEYS?|PRIVATE|SALT|PEPPER|DSN|AUTHORIZATION|BEARER|MNEMONIC)\d*_/;
const END = /_(?:AUTH|JWT|COOKIE|WEBHOOKS?|(?:WEB)?HOOK_UR[LI]S?)$/;

const QUANTITY =
  /(^|_)(LIFE(TIME|SPAN)?|TTL|TIMEOUT|EXPIR[A-Z]*|VALIDITY|DURATION|INTERVAL|AGE|MAX|MIN|LEN(GTH)?|SIZE|BITS|COUNT|LIMIT|BUDGET|ROUNDS|COST|ATTEMPTS|RETRIES|PER|MS|SEC(OND)?S|MINUTES|HOURS|DAYS)$|(^|_)(PER|MAX|MIN|TTL|EXPIR[A-Z]*)_/;
const COUNTED = /(^|_)(MAX|MIN|BUDGET)_([A-Z]+_)?TOKENS$|MAX_KEYS$/;

const AMOUNT =
  /^-?[\d_.]{1,12} ?([kmg]i?b?|[nm]?s|[bhdwy]|(sec|min|hour|day|week|month|year)[a-z]*)?$/i;

/** Every load asks about the same names, and the patterns are slow. */
const known = new Map<string, boolean>();

/** Whether a variable's name, such as `DB_PASSWORD`, suggests that its value must not be shown. */
export function isCredentialName(name: string): boolean {
  let answer = known.get(name);
  if (answer === undefined) {
    answer = PART.test(name) || WORD.test(`_${name}_`) || END.test(`_${name}`);
    if (known.size < 10_000 && name.length < 100) known.set(name, answer);
  }
  return answer;
}

/** Whether a text under a credential's name is only about it: a switch, a lifetime, a count. */
export function isHarmless(name: string, text: string): boolean {
  if (/^(true|false)$/i.test(text)) return true;
  if (!AMOUNT.test(text)) return false;
  // PASSWORD_MIN_LENGTH and MAX_TOKENS are quantities, but RATE_LIMIT_PASSWORD is a password.
  const words = name.split("_");
  const subject = words.findLastIndex(isCredentialName);
  return COUNTED.test(name) || QUANTITY.test(words.slice(subject + 1).join("_"));
}

/** A name in any spelling as a variable's: `apiKey` and `api-key` are `API_KEY`. */
export function asVariable(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/[.-]/g, "_")
    .toUpperCase();
}

/** Whether a map's or JSON's text has a member such as `Authorization`. */
export function namesCredential(text: string): boolean {
  for (const [, name = "", value = ""] of text.matchAll(
    /(?<![\w-])([\w-]+)(?="? ?[:=] ?"?([^\s",}]{0,20}))/g,
  )) {
    const variable = asVariable(name.slice(-200));
    if (isCredentialName(variable) && !isHarmless(variable, value)) return true;
  }
  return false;
}

const SYSTEM = new Set(
  "PATH HOME USER USERNAME LOGNAME SHELL PWD HOSTNAME LANG TERM TMPDIR TEMP TMP EDITOR DISPLAY MAIL OS".split(
    " ",
  ),
);

/** Whether the shell, the system or a container sets this variable for every program. */
export function isSystemVariable(name: string): boolean {
  return SYSTEM.has(name);
}
