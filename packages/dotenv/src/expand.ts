import { TextBuilder } from "@flatpack/file-watch";
import { MAX_DEPTH, MAX_FILE_BYTES, MAX_FILE_MIB } from "./limits.ts";
import type { ContentOptions } from "./options.ts";
import type { ParsedFile } from "./parse-file.ts";
import { shown } from "./report.ts";
import type { Assignment } from "./scan.ts";
import { type Meaning, type Site, scopeOf } from "./scope.ts";
import { type Form, formOf, type Visitor, walkTemplate } from "./template.ts";

type Found = Pick<Assignment, "value" | "sensitive" | "literal">;

/** What the values of one load share while they are expanded. */
interface Expansion {
  meaningOf(name: string): Meaning;
  /** The assignments that are being expanded, outermost first. */
  pending: Assignment[];
}

const TOO_DEEP = `has references nested deeper than the limit of ${MAX_DEPTH}`;
const TOO_LARGE = `expands the file past the limit of ${MAX_FILE_MIB} MiB`;
const EMPTY: Found = { value: "", literal: false };

function fail([{ name, line }, { report }]: Site, reason: string): never {
  throw report.error(`${shown(name)} ${reason}`, line);
}

/** Builds one value from its parts. */
class Renderer implements Visitor {
  readonly #expansion: Expansion;
  readonly #site: Site;
  readonly #depth: number;
  /** The open words: whether each is left out, and the name whose absence it is the error for. */
  readonly #words: { skipped: boolean; needs?: string }[] = [];
  #skipping = false;
  readonly result: TextBuilder = new TextBuilder();
  /** Some `$` or quote in the result was escaped, or came from a value in single quotes. */
  isMeant = false;

  constructor(expansion: Expansion, site: Site, depth: number) {
    this.#expansion = expansion;
    this.#site = site;
    this.#depth = depth;
  }

  text(part: string): void {
    if (this.#skipping) return;
    if (this.#site[1].expanded + this.result.length + part.length > MAX_FILE_BYTES) {
      fail(this.#site, TOO_LARGE);
    }
    this.result.add(part);
  }

  reference(name: string, at: number): void {
    const meaning = this.#expansion.meaningOf(name);
    const found = this.#lookUp(meaning);
    if (this.#skipping) return;
    this.#take(meaning, found);
    if (found) return;
    const [{ line, value }, { report }] = this.#site;
    report.warn(line, () => this.#unsetDoubt(name, formOf(value, name, at)));
  }

  open(name: string, operator: string): void {
    const meaning = this.#expansion.meaningOf(name);
    const found = this.#lookUp(meaning);
    if (this.#skipping) {
      this.#words.push({ skipped: true });
      return;
    }
    const isSet = !!found && (found.value !== "" || operator.length === 1);
    const kind = operator.at(-1);
    if (kind !== "+") this.#take(meaning, found);
    const skipped = kind === "+" ? !isSet : isSet || kind === "?";
    this.#words.push({ skipped, needs: kind === "?" && !isSet ? name : undefined });
    this.#skipping = skipped;
    if (!skipped && this.#depth + this.#words.length > MAX_DEPTH) fail(this.#site, TOO_DEEP);
  }

  close(start: number, end: number): void {
    const needs = this.#words.pop()?.needs;
    this.#skipping = this.#words.at(-1)?.skipped ?? false;
    if (!needs) return;
    const message = this.#site[0].value.slice(start, Math.min(end, start + 200));
    fail(this.#site, `needs ${shown(needs)}, which is not set${message && `: ${message}`}`);
  }

  #take(meaning: Meaning, found: Found | undefined): void {
    if (found?.sensitive || meaning.isCredential) this.#site[0].sensitive = true;
    if (found?.literal) this.isMeant ||= /["'`$]/.test(found.value);
    if (found) this.text(found.value);
  }

  /** The assignments that a name may mean, winner first. A value's own name looks only back. */
  #sitesOf({ sites }: Meaning): Site[] {
    const [from, home] = this.#site;
    for (let at = 0; at < sites.length; at++) {
      const site = sites[at] as Site;
      if (site[1] !== home || site[0].name !== from.name) continue;
      const earlier = sites.slice(at + 1);
      if (from.previous) earlier.unshift([from.previous, home]);
      return earlier;
    }
    return sites;
  }

  #lookUp(meaning: Meaning): Found | undefined {
    const sites = this.#sitesOf(meaning);
    // A name in a default that is not taken today is still no mistake.
    for (const site of sites) site[0].used = true;
    if (this.#skipping) return undefined;
    const value = sites.length ? meaning.loose : meaning.exact;
    if (value) return { value, literal: false };
    // As in a chain, an empty value does not hide an earlier one.
    for (const site of sites) {
      finish(this.#expansion, site, this.#depth + this.#words.length + 1);
      if (site[0].value) return site[0];
    }
    return sites.length || value === "" ? EMPTY : undefined;
  }

  #unsetDoubt(reference: string, form: Form): string {
    const { name } = this.#site[0];
    // What follows a $ in a password is not a name but a part of the secret.
    const isName =
      form === "braced" || (form === "bare" && !this.#expansion.meaningOf(name).isCredential);
    const subject = isName ? `${shown(reference)}, which` : "a name after a $ that";
    return (
      `${shown(name)} refers to ${subject} is not set; set it, give it a default with :-, ` +
      "or write \\$ for a dollar sign"
    );
  }
}

/** Expands one assignment, unless that has been done. */
function finish(expansion: Expansion, site: Site, depth: number): void {
  const assignment = site[0];
  if (assignment.written !== undefined || assignment.literal) return;
  const { name, line, value } = assignment;
  if (!value.includes("$")) {
    assignment.written = "";
    return;
  }
  const { pending } = expansion;
  const file = site[1];
  if (pending.includes(assignment)) {
    const cycle = [...pending.slice(pending.indexOf(assignment)), assignment];
    fail(site, `refers to itself in a cycle: ${cycle.map((one) => shown(one.name)).join(" -> ")}`);
  }
  const fault = value.includes("${") ? walkTemplate(value) : undefined;
  if (fault === "too deep" || (!fault && depth > MAX_DEPTH)) fail(site, TOO_DEEP);
  if (fault) {
    file.report.warn(
      line,
      `${shown(name)} has a \${ that is unclosed or not understood, so it was not expanded; ` +
        "mend the reference, or write \\$ for a dollar sign",
    );
  } else {
    const renderer = new Renderer(expansion, site, depth);
    pending.push(assignment);
    walkTemplate(value, renderer);
    pending.pop();
    assignment.value = renderer.result.toString();
    // A $(command) beside an escaped dollar sign is still left unresolved.
    assignment.literal = (renderer.isMeant || value.includes("\\$")) && !/(?<!\\)\$\(/.test(value);
    file.expanded += Buffer.byteLength(assignment.value);
    if (file.expanded > MAX_FILE_BYTES) fail(site, TOO_LARGE);
  }
  assignment.written = value;
  assignment.previous = undefined;
}

/**
 * Replaces the references in the files' values, in place. A name means what a chain of the files
 * and the environment would give: the environment wins, then the last file that sets it.
 */
export function expand(files: ParsedFile[], env: ContentOptions["env"]): void {
  const expansion: Expansion = { meaningOf: scopeOf(files, env), pending: [] };
  for (const file of files) {
    for (const assignment of file.assignments.values()) finish(expansion, [assignment, file], 0);
  }
}
