import type { Setting } from "../module/settings.ts";

const DOTENV_NAME = /^[\p{L}\p{N}_]+$/u;

/** Only a setting that no load can do without proves that the group around it is not optional. */
function mayBeInOptionalGroup({ field }: Setting, all: Setting[]): boolean {
  const group = field.path.slice(0, field.path.lastIndexOf(".") + 1);
  const isProof = (other: Setting): boolean =>
    other.required === true && other.field.path.startsWith(group);
  return !!group && !all.some(isProof);
}

/** Whether a .env.example can assign the setting, with no `#` before it, and change no load. */
export function isLive(setting: Setting, all: Setting[]): boolean {
  const { field, name, required, isInItem } = setting;
  if (isInItem || !DOTENV_NAME.test(name)) return false;
  const readers = all.filter((other) => other.name === name || other.aliases.includes(name));
  // An empty value counts as unset, except where a field takes it.
  if (required === true) return !readers.some((other) => other.field.allowEmpty);
  return field.default !== undefined && readers.length === 1 && !mayBeInOptionalGroup(setting, all);
}
