import { copyProperties, isPlain } from "./copy.ts";

type Class = new () => object;

/** Gives what stands at the same place in another instance of the enclosing class. */
export type Twin = () => unknown;

const twins = new WeakMap<Class, object>();

export function twinOf(type: Class): Twin {
  return () => twins.get(type) ?? twins.set(type, new type()).get(type);
}

/** Whether a copy would lose private fields, or keep arrow functions that see the original. */
function isBound(instance: object): boolean {
  return (
    String(instance.constructor).includes("this.#") ||
    Object.values(Object.getOwnPropertyDescriptors(instance)).some(
      ({ value }) => typeof value === "function" && /\bthis\b/.test(value) && !value.prototype,
    )
  );
}

/** The object that a load may write a group's values to; `undefined` if there can be none. */
export function instantiate(shape: object, twin: Twin | undefined): object | undefined {
  if (typeof shape === "function") return new (shape as Class)();
  if (!isPlain(shape)) {
    // An instance that the enclosing constructor made for this load is ours to fill.
    if (twin && twin() !== shape) return shape;
    const type = shape.constructor as Class;
    if (isBound(shape)) return type.length ? undefined : copyProperties(shape, new type(), false);
  }
  return copyProperties(shape, Object.create(Object.getPrototypeOf(shape)));
}
