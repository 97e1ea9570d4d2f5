import { typoFinder } from "../hints/typos.ts";
import { type Site, slip } from "./site.ts";

/** Those of every field, and those that a wrapper hands down. */
export const FIELD_OPTIONS: readonly string[] = [
  "description",
  "key",
  "alias",
  "env",
  "formerly",
  "deprecated",
  "sensitive",
  "verbatim",
  "impliedDefault",
  "requiredWhen",
  "partial",
];

export const SETTING_OPTIONS: readonly string[] = [
  "default",
  "min",
  "max",
  "defaultFrom",
  "allowEmpty",
  ...FIELD_OPTIONS,
];

/** What to say of an option that is not one of `known`. */
function unknownOption(name: string, known: readonly string[]): string {
  const meant = typoFinder(known)(name);
  return `has an unknown option, "${name}"${meant ? `; did you mean "${meant}"?` : ""}`;
}

/** Hints at each option that the field does not have. JavaScript users get no other warning. */
export function checkOptions(site: Site, known: readonly string[], own?: string): void {
  const options = site.options as Record<string, unknown>;
  for (const name in options) {
    if (name === own || known.includes(name) || options[name] === undefined) continue;
    slip(site, unknownOption(name, own ? [...known, own] : known));
  }
  if (site.options.requiredWhen && !site.place.isOptional) {
    slip(site, "has a requiredWhen, which only optional() takes");
  }
}
