import type { Setting } from "../module/settings.ts";

const DOTENV_NAME = /^[\p{L}\p{N}_]+$/u;

/** Whether a .env.example can assign the setting, with no `#` before it, and change no load. */
export function isLive({ field, name, required, isInItem }: Setting, all: Setting[]): boolean {
  // An assignment would bring the item or the optional group into being.
  if (isInItem || field.optionalGroup !== undefined || !DOTENV_NAME.test(name)) return false;
  const readers = all.filter((other) => other.name === name || other.aliases.includes(name));
  // An empty value counts as unset, except where a field takes it.
  if (required === true) return !readers.some((other) => other.field.allowEmpty);
  return field.default !== undefined && readers.length === 1;
}
