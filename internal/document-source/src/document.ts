import { type SnapshotOptions, SourceError, type Tree } from "@flatpack/core";
import { MAX_BYTES, MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_LARGE, TOO_MANY } from "./limits.ts";

/** What copying or merging leaves in a line. A parser's own account of these misleads. */
const LEFTOVERS: [RegExp, string][] = [
  [/^```/, "is a Markdown fence"],
  [/^(?:<{7}|={7}|>{7})/, "marks a merge conflict"],
  [/[\u00a0\u3000]/, "has a no-break or wide space"],
  [/[\u2018\u2019\u201c\u201d]/, "has curly quotes"],
];

function lineOf(text: string, line: number): string {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? undefined : end);
}

/** Reads one format. It gives `undefined` for a document that holds nothing. */
export type Parse = (document: Document) => Tree | undefined;

/**
 * The text of one document, and the means to build its tree. Every node made here has its origin
 * and counts against the limits. No reason may quote the text, which can hold secrets.
 */
export class Document {
  readonly text: string;
  /** What reports call the document: `config.yaml`. */
  readonly name: string;
  readonly #sensitive: boolean | undefined;
  readonly #hint: SnapshotOptions["hint"];
  #values = -1;
  #characters = 0;

  constructor(text: string, name: string, hint?: SnapshotOptions["hint"], sensitive?: boolean) {
    this.text = text;
    this.name = name;
    this.#hint = hint;
    this.#sensitive = sensitive;
  }

  error(reason: string, line: number): SourceError {
    return new SourceError(reason, { origin: `${this.name}:${line}` });
  }

  syntaxError(format: string, fault: string, line: number, column: number): SourceError {
    const text = lineOf(this.text, line);
    const leftover = LEFTOVERS.find(([pattern]) => pattern.test(text))?.[1];
    const reason = `is not valid ${format} at column ${column}: ${fault}`;
    return this.error(leftover ? `${reason} (the line ${leftover})` : reason, line);
  }

  hint(doubt: string, line: number): void {
    this.#hint?.(`${this.name}:${line}: ${doubt}`);
  }

  /** A single value as it was written, or `null` for unset. `json` is for one that is no string. */
  scalar(text: string | null, line: number, json?: string): Tree {
    this.#count(text?.length ?? 0, line);
    return { value: text, json, origin: `${this.name}:${line}`, sensitive: this.#sensitive };
  }

  /** An object or array that lies inside `depth` others. The caller goes on to fill `members`. */
  collection(members: Tree[] | Map<string, Tree>, line: number, depth: number): Tree {
    if (depth >= MAX_DEPTH) throw this.error(TOO_DEEP, line);
    this.#count(0, line);
    const origin = `${this.name}:${line}`;
    return { value: members, json: undefined, origin, sensitive: this.#sensitive };
  }

  /** Refuses a name that the object already has. */
  checkNew(members: ReadonlyMap<string, Tree>, name: string, line: number): void {
    const first = members.get(name);
    if (first) throw this.error(`repeats a key, which is already set at ${first.origin}`, line);
  }

  /** Counts a tree again, for an alias that repeats it inside `depth` collections. */
  repeat(tree: Tree, line: number, depth: number, name = ""): void {
    const { value } = tree;
    const isScalar = value === null || typeof value === "string";
    if (!isScalar && depth >= MAX_DEPTH) throw this.error(TOO_DEEP, line);
    const length = name.length + (isScalar ? (value?.length ?? 0) : 0);
    this.#count(length, line, ", with its aliases expanded");
    if (isScalar) return;
    for (const [key, member] of value.entries()) this.repeat(member, line, depth + 1, String(key));
  }

  #count(characters: number, line: number, how = ""): void {
    this.#characters += characters;
    if (++this.#values > MAX_VALUES) throw this.error(TOO_MANY + how, line);
    if (this.#characters > MAX_BYTES) throw this.error(TOO_LARGE + how, line);
  }
}
