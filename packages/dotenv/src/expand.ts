import { Key, looksLikeCredential } from "@flatpack/core";
import { MAX_DEPTH, MAX_FILE_BYTES, MAX_FILE_MIB } from "./limits.ts";
import type { ContentOptions } from "./options.ts";
import type { ParsedFile } from "./parse-file.ts";
import type { Assignment } from "./scan.ts";
import { parseTemplate, type Reference, type Template } from "./template.ts";

interface File extends ParsedFile {
  /** The assignments by their name as an environment variable, for references in another case. */
  byEnvName: Map<string, Assignment>;
  /** The size of the values expanded so far. */
  bytes: number;
}

/** An assignment and its file. */
type Site = readonly [Assignment, File];
type Found = Pick<Assignment, "value" | "sensitive">;

const TOO_DEEP = `has references nested deeper than the limit of ${MAX_DEPTH}`;

const envName = (name: string): string => new Key([name]).asEnv();
const isCredential = (name: string): boolean => looksLikeCredential(new Key([name]));

function fail([{ name, line }, { report }]: Site, reason: string): never {
  throw report.error(`${name} ${reason}`, line);
}

function warnUnset([{ name, line }, { report }]: Site, reference: Reference): void {
  // What follows a $ in a password is not a name but a part of the secret.
  const shown = reference.form === "braced" || (reference.form === "bare" && !isCredential(name));
  const subject = shown ? `${reference.name}, which` : "a name after a $ that";
  report.warn(
    line,
    `${name} refers to ${subject} is not set; set it, give it a default with :-, ` +
      "or write \\$ for a dollar sign",
  );
}

/**
 * Replaces the references in the files' values, in place. A name means what a chain of the files
 * and the environment would give: the environment wins, then the last file that sets it.
 */
export function expand(parsed: ParsedFile[], env: ContentOptions["env"] = process.env): void {
  const files = parsed.map((file): File => {
    const named = Array.from(file.assignments, ([name, found]) => [envName(name), found] as const);
    return { ...file, byEnvName: new Map(named), bytes: 0 };
  });
  const finished = new Set<Assignment>();
  const pending: Assignment[] = [];

  /** The assignments that a name may mean, winner first. A value's own name looks only back. */
  function sitesOf(name: string, [from, home]: Site): Site[] {
    const canonical = envName(name);
    const inFile = (file: File): Assignment | undefined =>
      file.assignments.get(name) ??
      file.assignments.get(canonical) ??
      file.byEnvName.get(canonical);
    const own = inFile(home)?.name === from.name;
    const sites: Site[] = [];
    for (const file of own ? files.slice(0, files.indexOf(home) + 1) : files) {
      const found = own && file === home ? from.previous : inFile(file);
      if (found) sites.unshift([found, file]);
    }
    return sites;
  }

  function lookUp(name: string, site: Site, depth: number): Found | undefined {
    const sites = sitesOf(name, site);
    const variable = sites.length && !Object.hasOwn(env, name) ? envName(name) : name;
    const value = Object.hasOwn(env, variable) ? env[variable] : undefined;
    if (value) return { value };
    // As in a chain, an empty value does not hide an earlier one.
    for (const candidate of sites) {
      finish(candidate, depth + 1);
      if (candidate[0].value) return candidate[0];
    }
    return sites.length || value === "" ? { value: "" } : undefined;
  }

  function substitute(reference: Reference, site: Site, depth: number): string {
    const { name, operator, word, text } = reference;
    const found = lookUp(name, site, depth);
    const isSet = found && (found.value !== "" || !operator.startsWith(":"));
    if (operator.endsWith("+")) return isSet ? render(word, site, depth + 1) : "";
    if (found?.sensitive || isCredential(name)) site[0].sensitive = true;
    if (isSet) return found.value;
    if (operator.endsWith("-")) return render(word, site, depth + 1);
    if (operator) fail(site, `needs ${name}, which is not set${text && `: ${text.slice(0, 200)}`}`);
    warnUnset(site, reference);
    return "";
  }

  function checkSize(site: Site, more: number): void {
    if (site[1].bytes + more > MAX_FILE_BYTES) {
      fail(site, `expands the file past the limit of ${MAX_FILE_MIB} MiB`);
    }
  }

  function render(template: Template, site: Site, depth: number): string {
    if (depth > MAX_DEPTH) fail(site, TOO_DEEP);
    let text = "";
    for (const part of template) {
      text += typeof part === "string" ? part : substitute(part, site, depth);
      checkSize(site, text.length);
    }
    return text;
  }

  /** A name in a default that is not taken today is still no mistake. */
  function markUsed(template: Template, site: Site): void {
    for (const part of template) {
      if (typeof part === "string") continue;
      for (const [assignment] of sitesOf(part.name, site)) assignment.used = true;
      markUsed(part.word, site);
    }
  }

  function finish(site: Site, depth: number): void {
    const [assignment, file] = site;
    if (assignment.literal || finished.has(assignment) || !assignment.value.includes("$")) return;
    if (pending.includes(assignment)) {
      const cycle = [...pending.slice(pending.indexOf(assignment)), assignment];
      fail(site, `refers to itself in a cycle: ${cycle.map(({ name }) => name).join(" -> ")}`);
    }
    const template = parseTemplate(assignment.value);
    if (template === "too deep") fail(site, TOO_DEEP);
    if (template === "malformed") {
      file.report.warn(
        assignment.line,
        `${assignment.name} has a \${ that is unclosed or not understood, so it was not expanded; ` +
          "mend the reference, or write \\$ for a dollar sign",
      );
    } else {
      markUsed(template, site);
      pending.push(assignment);
      assignment.value = render(template, site, depth);
      pending.pop();
      file.bytes += Buffer.byteLength(assignment.value);
      checkSize(site, 0);
    }
    finished.add(assignment);
  }

  for (const file of files) {
    for (const assignment of file.assignments.values()) finish([assignment, file], 0);
  }
}
