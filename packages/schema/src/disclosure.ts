import { withoutCredentials } from "@flatpack/disclosure";
import { leavesOf } from "@flatpack/traverse";
import type { Binding } from "./binding.ts";
import { hide } from "./conceal.ts";

/** Every single value in an input, as text. */
function textsOf(input: unknown): string[] {
  return leavesOf(input, (value) => (value instanceof URL ? undefined : Object.values(value))).map(
    String,
  );
}

/** Whether a text in the input has a part that the engine hides, such as the password of a URL. */
export function holdsPassword(input: unknown): boolean {
  return textsOf(input).some((text) => withoutCredentials(text) !== text);
}

function secretsIn({ form, conceal, child }: Binding, input: unknown): unknown[] {
  if (!conceal) return [];
  const value = input ?? form.default;
  const names = form.kind === "object" ? [...form.properties.keys()] : Object.keys(value ?? {});
  if (!child || conceal === hide) return [value];
  return names.flatMap((name) => {
    const inner = child(name);
    return inner ? secretsIn(inner, Object(value)[name]) : [];
  });
}

/**
 * Tells whether a message quotes what must stay hidden, in a way that the engine would miss: it
 * finds a secret only as its source spells it, and does not know the schema's defaults.
 */
export function leakTest(binding: Binding, input: unknown): (message: string) => boolean {
  const secrets = textsOf(secretsIn(binding, input))
    .map((text) => text.trim().toLowerCase())
    // A very short one would match any message.
    .filter((text) => text.length > 3);
  const hasPassword = holdsPassword(input);
  return (message) =>
    secrets.some((text) => message.toLowerCase().includes(text)) ||
    (hasPassword && holdsPassword(message));
}
