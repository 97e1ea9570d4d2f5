import { Key } from "@flatpack/core";
import { isCredentialName } from "@flatpack/disclosure";
import { MAX_NAME_LENGTH } from "./limits.ts";
import type { ContentOptions } from "./options.ts";
import type { ParsedFile } from "./parse-file.ts";
import { type Assignment, keyOf } from "./scan.ts";

/** An assignment and its file. */
export type Site = readonly [Assignment, ParsedFile];

/** Everything that a name in a reference may mean. */
export interface Meaning {
  /** Its assignment in each file that has one, winner first. */
  sites: Site[];
  /** The environment's value under this very spelling, and under this or the usual one. */
  exact: string | undefined;
  loose: string | undefined;
  isCredential: boolean;
}

const MAX_REMEMBERED = 1 << 17;

/** A name as an environment variable. */
function envName(name: string, key?: Key): string {
  if (name.length > MAX_NAME_LENGTH) return name;
  // Most names need only a change of case, which is much quicker.
  const isSimple = /^(?:[A-Z\d_]+|[a-z\d_]+)$/.test(name) && !name.includes("__");
  return isSimple ? name.toUpperCase() : (key ?? new Key([name])).asEnv();
}

/** Gives the meaning of names among some files and an environment. */
export function scopeOf(
  files: ParsedFile[],
  env: ContentOptions["env"] = process.env,
): (name: string) => Meaning {
  const indexes = files.toReversed().map((file) => {
    const byEnvName = new Map<string, Assignment>();
    for (const [name, one] of file.assignments) byEnvName.set(envName(name, keyOf(one)), one);
    return { file, byEnvName };
  });
  const known = new Map<string, Meaning>();
  // Each look-up in process.env is a call into the system, so a file of many names takes a copy.
  let copy: Map<string, string | undefined> | undefined;
  const variable = (name: string): string | undefined =>
    copy ? copy.get(name) : Object.hasOwn(env, name) ? env[name] : undefined;

  return (name) => {
    let meaning = known.get(name);
    if (meaning) return meaning;
    const canonical = envName(name);
    const sites: Site[] = [];
    for (const { file, byEnvName } of indexes) {
      const any = byEnvName.get(canonical);
      const { assignments } = file;
      if (any) sites.push([assignments.get(name) ?? assignments.get(canonical) ?? any, file]);
    }
    const exact = variable(name);
    const loose = exact ?? (sites.length ? variable(canonical) : undefined);
    meaning = { sites, exact, loose, isCredential: isCredentialName(canonical) };
    if (known.size < MAX_REMEMBERED) known.set(name, meaning);
    else copy ??= new Map(Object.entries(env));
    return meaning;
  };
}
