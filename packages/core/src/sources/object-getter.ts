import type { Getter } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import { MAX_DEPTH } from "../contracts/limits.ts";
import { SourceError } from "../errors/problem.ts";
import { indexedGetter, type Stored } from "./indexed-getter.ts";

function* flatten(value: unknown, path: string[], origin: string): Generator<[Key, Stored]> {
  if (value === undefined || value === null) return;
  if (path.length > MAX_DEPTH) {
    throw new SourceError("is nested deeper than the limit of 32 levels", { origin });
  }
  if (value instanceof Date) yield [new Key(path), value.toJSON() ?? String(value)];
  else if (Array.isArray(value)) {
    const json = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
    yield [new Key(path), json];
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
