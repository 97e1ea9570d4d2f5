import type { Load } from "../load/load.ts";
import { type Reading, settingsIn } from "../load/reading.ts";
import { mainName, typedName } from "../lookup/name.ts";
import { defaultText } from "./describe.ts";
import { usualSource } from "./locate.ts";

/** The text that sets a field as it was loaded; `undefined` if it is unset or has no one text. */
function textOf({ field, found, state, parsed, parts }: Reading): string | undefined {
  if (state === "default")
    return (field.options.defaultFrom && field.format(parsed)) ?? defaultText(field);
  if (state !== "set") return undefined;
  if (!field.item) return found?.entry.value;
  const isOneText = found && !found.entry.members && parts.every((part) => !part.names.length);
  return isOneText ? found.entry.value : field.format(parsed);
}

/** A loaded configuration as environment variables. It holds secrets in the clear. */
export function variablesOf(load: Load, root: Reading): Record<string, string> {
  const source = load.sources.list.findLast(({ view }) => view.variables) ?? usualSource(load);
  const pairsOf = (reading: Reading): [string, string][] => {
    const text = textOf(reading);
    if (text !== undefined)
      return [[typedName(mainName(reading.key, reading.names), source), text]];
    return reading.parts.flatMap(settingsIn).flatMap(pairsOf);
  };
  const pairs = settingsIn(root).flatMap(pairsOf);
  const texts = new Map(pairs);
  // Fields that share a variable may have different defaults, and neither is right for both.
  for (const [name, text] of pairs) if (texts.get(name) !== text) texts.delete(name);
  return Object.fromEntries(texts);
}
