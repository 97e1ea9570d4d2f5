/** Whether a value is an object literal, or an object with no prototype. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  // Not a comparison with Object.prototype, which differs between realms.
  return !prototype || !Object.getPrototypeOf(prototype);
}
