import { printable } from "@flatpack/disclosure";
import type { Setting } from "../module/settings.ts";

const DOTENV_NAME = /^[\p{L}\p{N}_]+$/u;

export function comment(text: string): string {
  return `# ${printable(text.replaceAll("\t", "  "))}`.trimEnd();
}

function factsOf({ field, type, required, aliases, itemName }: Setting): string {
  const need = required === true ? "required" : required ? `required ${required}` : "optional";
  const hidden = field.computed ? "computed default" : "default, not shown";
  return [
    type,
    !field.hasDefault && field.type !== "unmarshalFrom" && need,
    field.hasDefault && field.default === undefined && `has a ${hidden}`,
    aliases.length && `also read from ${aliases.join(", ")}`,
    itemName && `or item by item, as ${itemName}`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The lines of one setting. Its assignment has a `#` before it unless it `isLive`. */
export function blockOf(setting: Setting, quotedValue: string, isLive: boolean): string[] {
  const { field, name, description, remarks } = setting;
  const comments = [...description, ...remarks, factsOf(setting)].map(comment);
  if (field.type === "unmarshalFrom") return [...comments, comment(name)];
  const prefix = isLive && DOTENV_NAME.test(name) ? "" : "#";
  return [...comments, `${prefix}${printable(name)}=${quotedValue}`];
}

/** The settings that an assignment to this one's name would set. */
export function readersOf({ name }: Setting, all: Setting[]): Setting[] {
  return all.filter((other) => other.name === name || other.aliases.includes(name));
}

/** Whether the setting must be filled in, and an empty assignment leaves it unset until then. */
export function isBlankToFill(setting: Setting, all: Setting[]): boolean {
  if (setting.required !== true) return false;
  const readers = readersOf(setting, all);
  // Of several fields that share a variable, one assigns it.
  const first = readers.find(({ name, required }) => name === setting.name && required === true);
  return first === setting && !readers.some(({ field }) => field.allowEmpty);
}
