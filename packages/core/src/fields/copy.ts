import { isPlain } from "@flatpack/traverse";

/** Sets an own property, even one named `__proto__`. */
export function put(target: object, name: string, value: unknown): void {
  if (name !== "__proto__") (target as Record<string, unknown>)[name] = value;
  else {
    Object.defineProperty(target, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}

/** A default that one configuration can change without touching the shape or the next load. */
export function copyDefault(value: unknown, copies?: Map<unknown, object>): unknown {
  if (typeof value !== "object") return value;
  if (value instanceof Date) return new Date(value);
  if (value instanceof URL) return new URL(value.href);
  if (!Array.isArray(value) && !isPlain(value)) return value;
  // An object may contain itself.
  const known = copies?.get(value);
  if (known) return known;
  const copy = Array.isArray(value) ? [...value] : copyProperties(value, {});
  return copyMembers(copy, (copies ?? new Map()).set(value, copy));
}

/** Replaces each data property of a shallow copy with a copy of its own. */
export function copyMembers(copy: object, copies: Map<unknown, object> = new Map()): object {
  for (const [name, { value: inner }] of Object.entries(Object.getOwnPropertyDescriptors(copy))) {
    if (inner && typeof inner === "object") put(copy, name, copyDefault(inner, copies));
  }
  return copy;
}

/** Whether an object literal has only what a spread copies: no accessor, and nothing hidden. */
export function isAllData(object: object): boolean {
  if (Object.getPrototypeOf(object) !== Object.prototype) return false;
  for (const name of Object.getOwnPropertyNames(object)) {
    const property = Object.getOwnPropertyDescriptor(object, name) as PropertyDescriptor;
    if (!property.enumerable || property.writable === undefined) return false;
  }
  return !Object.getOwnPropertySymbols(object).length;
}

/** Copies own properties without running accessors. The copies are writable. */
export function copyProperties(from: object, to: object, withFunctions = true): object {
  for (const name of Reflect.ownKeys(from)) {
    const property = Object.getOwnPropertyDescriptor(from, name) as PropertyDescriptor;
    if (!withFunctions && typeof property.value === "function") continue;
    const isData = "value" in property;
    if (isData && property.enumerable && typeof name === "string") put(to, name, property.value);
    else Object.defineProperty(to, name, isData ? { ...property, writable: true } : property);
  }
  return to;
}
