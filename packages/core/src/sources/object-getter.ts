import type { Entry, Getter } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import { SourceError } from "../errors/problem.ts";
import { Secret } from "../fields/secret.ts";
import { indexedGetter } from "./indexed-getter.ts";

function entryOfArray(items: unknown[]): Entry {
  let sensitive = false;
  const value = JSON.stringify(items, function (this: Record<string, unknown>, name, shown) {
    // `shown` is what toJSON() gave, which for a Secret is not its value.
    const given = this[name];
    sensitive ||= given instanceof Secret;
    const item = given instanceof Secret ? given.reveal() : shown;
    return typeof item === "bigint" ? `${item}` : item;
  });
  return { value, sensitive };
}

function* flatten(
  value: unknown,
  path: string[],
  origin: string,
): Generator<[Key, string | Entry]> {
  if (value === undefined || value === null) return;
  if (path.length > MAX_DEPTH) {
    throw new SourceError(TOO_DEEP, { origin });
  }
  if (value instanceof Secret) {
    for (const [key, text] of flatten(value.reveal(), path, origin)) {
      yield [key, { ...(typeof text === "string" ? { value: text } : text), sensitive: true }];
    }
  } else if (value instanceof Date) yield [new Key(path), value.toJSON() ?? String(value)];
  else if (Array.isArray(value)) {
    yield [new Key(path), entryOfArray(value)];
  } else if (typeof value !== "object" || value instanceof URL) {
    yield [new Key(path), String(value)];
  } else {
    for (const [name, inner] of value instanceof Map ? value : Object.entries(value)) {
      yield* flatten(inner, [...path, String(name)], origin);
    }
  }
}

/**
 * A source for tests and overrides. Names are flat (`{ DATABASE_PORT: "5432" }`) or nested
 * (`{ database: { port: 5432 } }`). The object is read again for each load.
 */
export function objectGetter(values: object, { name = "object" }: { name?: string } = {}): Getter {
  const snapshot = (): Getter => indexedGetter(flatten(values, [], name), { name });
  return {
    name,
    exclusive: true,
    snapshot,
    get: (key, options) => snapshot().get(key, options),
    keys: () => Array.from(flatten(values, [], name), ([key]) => key),
  };
}
