import { asVariable, isHarmless } from "./names.ts";

/** One way in which a credential stands in a text. Its groups are what comes before, and itself. */
interface Form {
  readonly pattern: RegExp;
  /** Says from what comes before that it is no credential after all. */
  isInnocent?(before: string, credential: string): boolean;
  /** It is too eager for prose, where a colon may mean anything. */
  readonly isForValues?: boolean;
}

/** A user name that is a plain word, as against a token. */
const USER = "[a-zA-Z][a-z_.-]{0,15}";

const FORMS: readonly Form[] = [
  { pattern: /(-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,9}-----)([\s\S]+)/g },
  // A token as the user of a URL, with a dummy password or none.
  {
    pattern: /(:\/\/)([^\s:/@]{1,999})(?=(?::(?:x-oauth-basic|x)?)?@)/g,
    isInnocent: (_, user) => new RegExp(`^${USER}$`).test(user),
  },
  { pattern: /(\/\/[^\s:/]{0,999}:)(?!\d+\/@)([^\s/]\S{0,999})(?=@)/g },
  // A URL that was cut inside its password, as at a `#` in a .env file.
  {
    pattern:
      /(^[\w+.:-]{1,40}:\/\/[^\s:/@[]{0,999}:)(?!\d*(?:[/?#,;\s]|$)|\$[{(]|\{\{|\*)([^\s@]+)$/g,
    isForValues: true,
  },
  {
    pattern: /(\b(?:Bearer|Basic|Token)(?: |%20))((?=[a-z]{0,99}[^a-z\s])[\w.~+/=-]{6,})/g,
    isInnocent: (_, word) => /^[A-Z]?[a-z]+\.?$/.test(word),
  },
  // Oracle's user/password@host:port.
  { pattern: /(^\w{1,99}\/)([^\s/@]{1,999})(?=@[\w.-]+:\d+[/:])/g },
  // In a connection string, only the semicolon ends it.
  { pattern: /(; ?(?:password|pwd)=)([^;"'{\n]{1,999})(?=;|$)/gi, isForValues: true },
  // As in `Password=x;`, `?token=x`, `password='a b'`, `"secret": "x"` and `X-Api-Key: x`.
  {
    pattern:
      /((?:pass(?:word|wd|phrase)?|pwd|secret|token|key|sig|signature|authorization|credential|cookie)s?(?:[_-]\w{1,30})?\\?["']?(?:=|(?<=["']): ?)|[?&](?:auth|jwt)=|password = |(?:authorization|api-key|x-[a-z-]{0,30}token): ?|--password |--token )("[^"\\]*(?:\\.[^"\\]*)*"?|'[^']*'?|\{[^{}]{0,999}\}(?=;|$)|(?:(?:Bearer|Basic) )?[^&;\s]+)/gi,
    isInnocent: (before, value) => isHarmless(asVariable(before.replace(/\W+$/, "")), value),
  },
  {
    pattern:
      /(hooks\.slack\.com\/\w+\/|discord(?:app)?\.com\/api\/webhooks\/|api\.telegram\.org\/bot)(\S+)/g,
  },
  // Tokens that announce themselves: Stripe, GitHub, GitLab, Slack, npm, OpenAI, and JWTs.
  {
    pattern:
      /((?<![\w-])(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-(?=[\w-]{32})|npm_(?=[a-zA-Z\d]{36})|eyJ(?=[\w-]{10,999}\.eyJ)))([\w.-]{10,})/g,
  },
];

/** Most texts have none of the marks that a form needs. */
function mayHoldOne(text: string): boolean {
  return /[:=]|[\s\S]{13}/.test(text);
}

/** Replaces each credential in a text with what `replace` gives for it. */
export function replaceCredentials(
  text: string,
  isValue: boolean,
  replace: (credential: string) => string,
): string {
  if (!mayHoldOne(text)) return text;
  return FORMS.reduce(
    (rest, { pattern, isInnocent, isForValues }) =>
      isForValues && !isValue
        ? rest
        : rest.replace(pattern, (whole, before: string, credential: string) =>
            isInnocent?.(before, credential) ? whole : before + replace(credential),
          ),
    text,
  );
}

/** The credentials inside a value, such as the password of a URL. */
export function credentialsIn(text: string): string[] {
  const found: string[] = [];
  replaceCredentials(text, true, (credential) => {
    found.push(credential.replace(/^["'{]|["'}]$|^(Bearer|Basic) /g, ""));
    return "***";
  });
  // A very short one would blot out ordinary words.
  return found.filter((credential) => credential.length > 3);
}

/**
 * A value with the credentials inside it masked. The text may be a URL that did not parse, so
 * everything from the user's colon to the last `@` goes.
 */
export function withoutCredentials(value: string): string {
  const text = replaceCredentials(value, true, () => "***");
  const at = text.lastIndexOf("@");
  const slashes = text.indexOf("//");
  const colon = text.indexOf(":", slashes < at ? slashes + 1 : 0);
  // `https://host:8443/@scope` has no password.
  const isPort = slashes >= 0 && slashes < at && /^:\d+\/([^@]*\/)?$/.test(text.slice(colon, at));
  const hasPassword = colon >= 0 && colon < at && !isPort;
  return hasPassword ? `${text.slice(0, colon + 1)}***${text.slice(at)}` : text;
}

/** A text, cut where it has swallowed a line that assigns something else. */
export function withoutLaterLines(text: string): string {
  return text.replace(/(\n(?:export )?[A-Z][A-Z\d_]{1,99}(?: ?=|: ))[\s\S]+/, "$1***");
}

/** A refused text, cut where it has swallowed another assignment or is a URL that does not parse. */
export function withoutSpill(text: string): string {
  const assignment = /[A-Z][A-Z\d_]{1,99}=/.exec(text);
  if (assignment) return `${text.slice(0, assignment.index + assignment[0].length)}***`;
  const [scheme, second] = /^\s*["']?[\w+.:-]{1,40}:\/(\/)?/.exec(text) ?? [];
  const isMalformed = second ? !URL.canParse(text) : text.includes(":", scheme?.length);
  return scheme && isMalformed ? `${scheme}***` : text;
}
