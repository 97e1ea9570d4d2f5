import type { Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";

/** A kind of text that is plainly not the value that was meant. */
export interface TextRule {
  readonly pattern: RegExp;
  /** What must hold besides. */
  when?(found: Found, reading: Reading): unknown;
  /** Worded to follow the variable's name. It never quotes the text. */
  readonly advice: string;
  /** It is a warning, and so an error under `strict`, where this holds. */
  isWarning?(found: Found, reading: Reading): unknown;
}

const isUnquoted = ({ entry, json }: Found): boolean => !entry.literal && json === undefined;
const isSeparated = ({ entry }: Found, { field }: Reading): unknown =>
  field.item && !entry.members && !/^\s*[[{]/.test(entry.value);
const isCommaSeparated = (found: Found, reading: Reading): unknown =>
  isSeparated(found, reading) && !reading.field.options.separator;
const isSecretEntry = ({ field, at }: Reading): unknown =>
  field.place.secret && at.item && !field.property;

/** Text that no rule below matches: most values are tested against this one pattern alone. */
export const ORDINARY: RegExp =
  /^(?!(?:undefined|null|NULL|None|[\d.]+ ?[KMGTP] *)$)(?:\w[\w. ,@-]{0,58}|https?:\/\/[^\s${@]*)$/;

/** The first rule that fits is the one that is told. */
export const TEXT_RULES: readonly TextRule[] = [
  {
    // Only the engine sees the final value, and so a decrypting middleware that is absent or misplaced.
    pattern: /^\s*kms:(v\d+:)?[\w+/\s]{60}/,
    advice: "is still encrypted: wrap the whole source in kmsDecrypt()",
    isWarning: ({ place }, { field }) => field.place.secret && field.accepts && !place,
  },
  {
    pattern:
      /^(encrypted:[\w+/]{20}|ENC\[AES256_GCM,|ENC\([\w+/]{16}|\{cipher\}\w|\$ANSIBLE_VAULT;)/,
    advice: "is still encrypted: start the app through the tool that decrypts it",
  },
  {
    pattern:
      /^((op|sm|berglas):\/\/[^/]+\/.|vault:[\w/-]+#|ref\+\w+:\/\/|@Microsoft\.KeyVault\(|\{\{resolve:)/,
    advice:
      "is a reference to a secret that nothing resolved: start the app through its tool, such as op run",
  },
  {
    pattern: /^("[^"]*"|'[^']*'|"[[{].*[\]}]"|\u201c[^\u201d]*\u201d)$/,
    when: (found, { field }) =>
      isUnquoted(found) && !(field.nests && found.entry.value.startsWith('"')),
    advice: "has quotes as part of its value, as docker --env-file leaves them: remove them",
  },
  {
    pattern: /^(undefined|null|NULL|None|<nil>|<no value>|\[object Object\])$/,
    when: ({ entry, json }, { field, failed }) =>
      json === undefined &&
      (failed ||
        (!field.nests && !field.choices && field.type !== "custom" && entry.value !== "None")),
    advice: "is what a program prints for no value: to unset it, leave it empty",
  },
  {
    pattern: /\$\{\{|\$\{[A-Z_][A-Z\d_]{0,200}[}:?-]/,
    when: ({ entry }) => !entry.literal,
    advice:
      "holds a reference that nothing expanded: write the value itself, or for a .env file use dotenvGetter({ expand: true })",
  },
  {
    pattern: /\$\([A-Z_][A-Z\d_]{0,200}\)|^\$\([a-z]+ .*\)$/,
    when: ({ entry }) => !entry.literal,
    advice:
      "holds a $(...) that nothing replaced: Kubernetes does that only for a variable listed before it, and only a shell runs a command",
  },
  {
    pattern: /(^|:\/\/|@(?=\$\w{3,99}[/:]))\$([A-Z][A-Z\d]*_[A-Z\d_]+|[A-Z]{3,})([/:]|$)/,
    when: ({ entry }) => !entry.literal,
    advice:
      "holds a reference that nothing expanded: write the value itself, or for a .env file use dotenvGetter({ expand: true })",
  },
  {
    pattern: /^%[A-Z][A-Z\d_]{2,}%$|\{\{-? *\.Values\./,
    when: ({ entry }) => !entry.literal,
    advice: "holds a placeholder that Windows or Helm did not replace: write the value itself",
  },
  {
    pattern: /^[^/]*\/\/(?!localhost:)[\w-]*:\d*\/[^=@/]+@[a-z][\w-]*\.[a-z]+(:\d+)?(\/|$)/i,
    when: (_, { field }) => field.type === "url",
    advice: "may have a / in its password, which makes its user the host: percent-encode it",
  },
  {
    pattern: /^-----BEGIN [A-Z\d ]+-----(\\r)?\\n/,
    advice:
      "is a PEM with \\n in place of its line ends: use real ones, or double quotes in a .env file",
  },
  {
    pattern: /^[^\r\n]+(\r\n?|\n)$/,
    when: ({ json }, { field }) => field.type === "string" && json === undefined,
    advice:
      "ends in a line end, which is part of its value: write it with printf or echo -n, or in YAML with |-, and save files with LF",
  },
  {
    pattern: /[^,\s][ \t]*\r?\n\s*[^,\s]/,
    when: isCommaSeparated,
    advice:
      'has several lines, but only commas divide its items: use those, or give the field { separator: "\\n" }',
  },
  {
    pattern: /^$/,
    when: ({ place, json }, { field, failed }) =>
      place && json === undefined && !failed && !field.options.allowEmpty && place.endsWith("]"),
    advice: "is an empty item: remove the extra separator, or give the item allowEmpty",
  },
  {
    pattern: /^\s*[\d.]+ ?[KMGTP]\s*$/,
    when: (_, { field, failed }) => field.type === "bytes" && !failed,
    advice:
      "counts in thousands here and in Kubernetes, but in 1024s in Docker, PHP and Java: write it as in 128MB or 128MiB",
  },
  {
    pattern: /^(tcp|udp|sctp):\/\/([\d.]+|\[[\da-f:]+\]):\d+$/,
    when: ({ name }) => name.key.asEnv().endsWith("PORT"),
    advice:
      "is a link that Kubernetes sets for a Service: set the variable yourself, or enableServiceLinks: false",
  },
  {
    pattern: /^\.{0,2}\//,
    when: ({ name, entry }, reading) =>
      isSecretEntry(reading) && !entry.key && name.key.asEnv().endsWith("_FILE"),
    advice:
      "is read as an entry, with its path as the value: wrap the source in fileRefs() to read the file",
  },
  {
    pattern: /^[\w+/]{60}/,
    when: ({ name, entry }, reading) =>
      isSecretEntry(reading) && !entry.key && name.key.asEnv().includes("_KMS_"),
    advice: "is read as an entry, still encrypted: wrap the whole source in kmsDecrypt()",
  },
];
