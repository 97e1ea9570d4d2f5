import { inspect } from "node:util";

/** Every way in which a value or an error may reach a log, joined. */
export function renderings(value: unknown): string {
  const { errors, stack } = Object(value) as Partial<AggregateError>;
  const inspected = inspect([value, errors], { depth: null, showHidden: true });
  return [String(value), stack, JSON.stringify(value), inspected].join("\n");
}
