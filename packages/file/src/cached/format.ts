// What a copy holds on disk. Users have such files, so a change here needs a new version.
import type { Entry, GetOptions, Getter, Key } from "@flatpack/core";
import { builtin } from "@flatpack/file-watch";

const FORMAT = "flatpack-cache";
const VERSION = 1;

/** A read: its key, and those of its options that can change the answer. */
export interface Question
  extends Pick<
    GetOptions,
    "exact" | "entries" | "type" | "secret" | "allowEmpty" | "listed" | "peek"
  > {
  key: readonly string[];
}

/** What a source said to a read. With neither `entry` nor `withheld`, the key was unset. */
export interface Answer {
  question: Question;
  entry?: Omit<Entry, "key"> & { key?: readonly string[] };
  /** The key was set to something secret, which was not written. */
  withheld?: true;
}

/** One view of a source. Most sources have one, and a getter of several files has one for each. */
export interface ViewCopy extends Pick<Getter, "name" | "exclusive" | "prefix" | "variables"> {
  keys?: (readonly string[])[];
  answers: Answer[];
}

/** What one source said to one load. */
export interface SourceCopy extends Pick<Getter, "name" | "identity" | "prefix"> {
  /** When it was asked, in ISO 8601. */
  readAt: string;
  views: ViewCopy[];
}

/** One for each source of the chain, earliest first; `null` for one that has never answered. */
export type Copy = (SourceCopy | null)[];

/** The types for which a source of documents answers with a whole object or array. */
const STRUCTURES: readonly (string | undefined)[] = ["group", "map", "list", "json"];

/** Equal reads give questions with equal JSON. */
export function questionOf(key: Key, options: GetOptions = {}): Question {
  return {
    key: key.path,
    exact: options.exact,
    entries: options.entries,
    type: STRUCTURES.includes(options.type) ? options.type : undefined,
    secret: options.secret || undefined,
    allowEmpty: options.allowEmpty || undefined,
    listed: options.listed || undefined,
    peek: options.peek || undefined,
  };
}

function digestOf(json: string): string {
  return builtin("node:crypto").createHash("sha256").update(json).digest("hex");
}

export function toText(copy: Copy): string {
  const json = JSON.stringify(copy);
  return `{"format":"${FORMAT}","version":${VERSION},"sha256":"${digestOf(json)}","sources":${json}}\n`;
}

/** The copy in a file's text, or why there is none, worded to follow the file's name. */
export function fromText(text: string): Copy | string {
  try {
    const { format, version, sha256, sources } = JSON.parse(text);
    if (format !== FORMAT || !Number.isInteger(version)) return "is damaged";
    if (version !== VERSION) return `is in version ${version} of the format, not ${VERSION}`;
    return Array.isArray(sources) && digestOf(JSON.stringify(sources)) === sha256
      ? sources
      : "is damaged";
  } catch {
    // The parser's message would quote the text.
    return "is damaged";
  }
}
