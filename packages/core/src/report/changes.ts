import type { Key } from "../contracts/key.ts";
import { flatten, type Reading, settingsIn } from "../load/reading.ts";

const recorded = new WeakMap<Reading, unknown>();

function print(reading: Reading): unknown {
  if (recorded.has(reading)) return recorded.get(reading);
  const { field, state, parsed, found, parts } = reading;
  // An item's validate() may have changed it already.
  const isIntact = !flatten(reading).some(
    (part) => part.field.fields && "validate" in Object(part.parsed),
  );
  const text = state && isIntact ? field.format(parsed) : undefined;
  if (text !== undefined || !state || state === "unset") return text;
  // A value with no way back to text is compared by what it was made from.
  if (!field.accepts) {
    const items = parts.map((part) => [part.name, settingsIn(part).map(print)]);
    return [items, reading.hasForgotten && found?.entry.value];
  }
  return typeof parsed === "object" || typeof parsed === "function"
    ? found?.entry.value
    : String(parsed);
}

/** Notes a value as it was read, since a hook may change it and hide a difference. */
export function record(reading: Reading): void {
  if (!reading.at.isTransient) recorded.set(reading, print(reading));
}

/** Each setting's value in a form that can be compared, by name. It holds secrets in the clear. */
export type Fingerprint = Map<string, { key: Key; text: string | undefined }>;

export function fingerprint(root: Reading): Fingerprint {
  const prints: Fingerprint = new Map();
  for (const reading of settingsIn(root)) {
    const { key, field } = reading;
    // Fields with an `env` option may have one key.
    const name = `${key.asEnv()} ${field.options.env ?? ""}`;
    // A hook may read one key twice, as different types.
    const text = (prints.get(name)?.text ?? "") + (JSON.stringify(print(reading)) ?? "");
    prints.set(name, { key, text: text || undefined });
  }
  return prints;
}

export function changedKeys(before: Fingerprint, after: Fingerprint): Key[] {
  return [...new Map([...before, ...after])]
    .filter(([name]) => before.get(name)?.text !== after.get(name)?.text)
    .map(([, { key }]) => key);
}
