// Decides what of a load may be written to disk.
import { type Entry, type GetOptions, Key } from "@flatpack/core";
import { credentialsIn, namesCredential } from "@flatpack/disclosure";
import { type Answer, questionOf } from "./format.ts";

/** One read of a source, and what it gave. */
export interface Read {
  key: Key;
  options: GetOptions;
  entry: Entry | undefined;
}

/** No KMS ciphertext is shorter than this, and few passwords are as long. */
const BASE64 = /^[a-zA-Z\d+/]{60,}={0,2}$/;
/** How AWS starts its ciphertexts, in base64. */
const AWS_BLOB = /^AQ[EI][B-D]AH/;
/** A member that is unset, or whose content is read by its own keys. */
const STAND_IN = /^(null|\{\}|\[\])$/;

/** `checked` are the names that were only peeked at, as `kmsDecrypt` does on finding a sibling. */
function isCiphertext({ key, entry }: Read, checked: Set<string>): boolean {
  const [, marker, base64 = ""] = /^(kms:)?(?:v\d+:)?(.*)$/s.exec(entry?.value.trim() ?? "") ?? [];
  if (!BASE64.test(base64.replace(/\s/g, ""))) return false;
  const isSibling =
    key.path.at(-2) === "KMS" && checked.has(new Key(key.path.toSpliced(-2, 1)).asEnv());
  return !!marker || isSibling || AWS_BLOB.test(base64);
}

/** All the text that writing a read would put on disk. An object of a document has it in its members. */
function textOf({ entry }: Read): string {
  const members = entry?.members?.filter(({ text, json }) => text && !STAND_IN.test(json ?? ""));
  return entry?.value || (members ?? []).map(({ name, text }) => `${name}:${text}`).join("\n");
}

function isSecret({ options, entry }: Read, text: string): boolean {
  const hasMembers = options.type === "map" || options.type === "json" || /^\s*\{/.test(text);
  return (
    !!(options.secret || options.sensitive || entry?.sensitive) ||
    credentialsIn(text).length > 0 ||
    (hasMembers && namesCredential(text))
  );
}

/** The reads of a load that gave something secret in plain text. */
export function secretReads(reads: Read[]): Set<Read> {
  const checked = new Set(
    reads.filter(({ options }) => options.peek && options.secret).map(({ key }) => key.asEnv()),
  );
  const plain = reads
    .filter((read) => !read.options.peek && !isCiphertext(read, checked))
    .map((read) => ({ read, name: read.key.asEnv(), text: textOf(read) }))
    .filter(({ text }) => text);
  const secrets = plain.filter(({ read, text }) => isSecret(read, text));
  const found = new Set(secrets.map(({ read }) => read));
  // A secret may also be a part of another value, such as a header. A short one would be found
  // anywhere by chance, so it is looked for only under its own name and those that enclose it.
  for (const { read, name, text } of plain) {
    const isIn = (secret: { name: string; text: string }): boolean =>
      (secret.text.length > 3 || secret.name.startsWith(name)) && text.includes(secret.text);
    if (!found.has(read) && secrets.some(isIn)) found.add(read);
  }
  return found;
}

/** A read as it is written. Of a peek, only whether and where the key is set. */
export function answerOf({ key, options, entry }: Read, isWithheld: boolean): Answer {
  const question = questionOf(key, options);
  if (!entry) return { question };
  if (isWithheld) return { question, withheld: true };
  const { origin, sensitive, warning, hint, used, variable, literal } = entry;
  const place = { origin, key: entry.key?.path, variable, used };
  const { value, members } = entry;
  if (options.peek) {
    // An empty object makes an optional group appear.
    const empty = members?.length ? undefined : members;
    return { question, entry: { value: value && "(not in the copy)", ...place, members: empty } };
  }
  return { question, entry: { value, ...place, sensitive, literal, warning, hint, members } };
}
