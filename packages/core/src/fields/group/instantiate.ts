import { isPlain } from "@flatpack/traverse";
import { copyProperties, isAllData } from "../copy.ts";
import { declarationOf } from "../placeholder.ts";

type Class = new () => object;

/**
 * Gives what stands at the same place in a second instance of the enclosing class. If that is
 * another object, the constructor makes a new one each time, and a load may fill it in place.
 */
export type Reference = () => unknown;

const references = new WeakMap<Class, object>();
/** The instances that a load is filling in place. One that stands at two places is copied. */
const filled = new WeakSet<object>();

export function referenceOf(type: Class): Reference {
  return () => references.get(type) ?? references.set(type, new type()).get(type);
}

export function referenceAt(reference: Reference, property: string): Reference {
  const peel = (value: unknown): unknown =>
    declarationOf(value) ? peel(declarationOf(value)?.item) : value;
  return () => peel((reference() as Record<string, unknown> | undefined)?.[property]);
}

/** The source of a class and of those that it extends. */
function sourceOf(type: unknown): string {
  return typeof type === "function" && type.prototype
    ? String(type) + sourceOf(Object.getPrototypeOf(type))
    : "";
}

function hasBoundFunction(instance: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(instance)).some(
    ({ value }) =>
      typeof value === "function" &&
      !value.prototype &&
      (value.name.startsWith("bound ") || /\bthis\b/.test(value)),
  );
}

/** The object that a load may write a group's values to; `undefined` if there can be none. */
export function instantiate(
  shape: object,
  reference?: Reference,
  isLiteral: boolean = isAllData(shape),
): object | undefined {
  if (isLiteral) return { ...shape };
  if (typeof shape === "function") return new (shape as Class)();
  if (!isPlain(shape)) {
    // An instance that the enclosing constructor made for this load is ours to fill.
    if (reference && !filled.has(shape) && reference() !== shape) {
      filled.add(shape);
      return shape;
    }
    const type = shape.constructor as Class;
    const source = sourceOf(type);
    // A copy would lose private fields, compiled or not, and keep functions that see the original.
    if (/\.#|__(classP|p)rivate/.test(source) || hasBoundFunction(shape)) {
      const takesArguments = type.length || /\bconstructor\s*\(\s*[^\s)]/.test(source);
      return takesArguments ? undefined : copyProperties(shape, new type(), false);
    }
  }
  return copyProperties(shape, Object.create(Object.getPrototypeOf(shape)));
}
