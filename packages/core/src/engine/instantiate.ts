import { specOf } from "../fields/placeholder.ts";
import { copyProperties, isPlain } from "./copy.ts";

type Class = new () => object;

/** Gives what stands at the same place in another instance of the enclosing class. */
export type Twin = () => unknown;

const twins = new WeakMap<Class, object>();
/** The instances that a load is filling in place. One that stands at two places is copied. */
const filled = new WeakSet<object>();

export function twinOf(type: Class): Twin {
  return () => twins.get(type) ?? twins.set(type, new type()).get(type);
}

export function twinAt(twin: Twin, property: string): Twin {
  const peel = (value: unknown): unknown => (specOf(value) ? peel(specOf(value)?.item) : value);
  return () => peel((twin() as Record<string, unknown> | undefined)?.[property]);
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
export function instantiate(shape: object, twin: Twin | undefined): object | undefined {
  if (typeof shape === "function") return new (shape as Class)();
  if (!isPlain(shape)) {
    // An instance that the enclosing constructor made for this load is ours to fill.
    if (twin && !filled.has(shape) && twin() !== shape) {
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
