import { Secret } from "@flatpack/core";
import { isPlain } from "@flatpack/traverse";
import type { Form } from "./form.ts";

export function reveal(loaded: unknown): unknown {
  return loaded instanceof Secret ? loaded.reveal() : loaded;
}

export function hide(output: unknown): unknown {
  return output === undefined || output === null ? output : new Secret(output);
}

/** A copy of an array or object with each member replaced. */
export function mapMembers(
  value: unknown,
  replace: (member: unknown, name: string) => unknown,
): unknown {
  if (Array.isArray(value)) return value.map((item, index) => replace(item, String(index)));
  if (!isPlain(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, replace(member, name)]),
  );
}

/** Fails the load: handing on the output would leave a secret in the clear somewhere in it. */
export function lostSecret(path: readonly string[]): never {
  throw new Error(
    `the schema reshapes ${path.join(".") || "its input"}, so a secret cannot be found in its output: reshape it in transform(), or wrap the whole in secret()`,
  );
}

/** Replaces members of an output in a copy, since it may be frozen or the schema's own default. */
export function concealMembers(
  output: unknown,
  kind: Form["kind"],
  path: readonly string[],
  replace: (member: unknown, name: string) => unknown,
): unknown {
  if (output === undefined || output === null) return output;
  if (!(kind === "list" ? Array.isArray(output) : isPlain(output))) lostSecret(path);
  const copy = mapMembers(output, replace);
  return Object.isFrozen(output) ? Object.freeze(copy) : copy;
}
