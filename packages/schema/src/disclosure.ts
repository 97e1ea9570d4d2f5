import { describe, string } from "@flatpack/core";
import type { Binding } from "./binding.ts";
import { hide } from "./conceal.ts";

/** Every single value in an input, as text. */
function textsOf(input: unknown): string[] {
  const texts: string[] = [];
  // A growing set, since JSON may nest deeper than the stack and a custom value may hold itself.
  const values = new Set([input]);
  for (const value of values) {
    if (value === undefined || value === null) continue;
    if (typeof value !== "object" || value instanceof URL) texts.push(String(value));
    else for (const member of Object.values(value)) values.add(member);
  }
  return texts;
}

/** Whether a text in the input has a part that the engine hides, such as the password of a URL. */
export function holdsPassword(input: unknown): boolean {
  return textsOf(input).some(
    (text) => /[:=]/.test(text) && describe({ x: string({ default: text }) })[0]?.sensitive,
  );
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
