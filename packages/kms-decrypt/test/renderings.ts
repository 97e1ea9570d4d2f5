import { inspect } from "node:util";

/** Every way in which a value may reach a log, joined. */
export function renderings(value: unknown): string {
  const errors = (value as { errors?: unknown } | undefined)?.errors;
  const inspected = inspect([value, errors], { depth: null, showHidden: true });
  return [String(value), JSON.stringify(value), inspected].join("\n");
}
