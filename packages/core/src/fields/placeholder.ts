import type { Spec } from "./spec.ts";

const SPEC: unique symbol = Symbol.for("flatpack.spec");

class Placeholder {
  // A declared field, so that making a placeholder never consults the proxy below.
  readonly [SPEC]: Spec;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }
}

/** Whether reading this property uses the value: `${port}`, `url.host`, `[...hosts]`. */
function isUse(name: string | symbol, spec: Spec | undefined): boolean {
  if (typeof name === "symbol") return name === Symbol.toPrimitive || name === Symbol.iterator;
  return (
    name === "reveal" ||
    Object.keys(spec?.item ?? {}).includes(name) ||
    [String, Number, Date, Array, URL].some((type) => Object.hasOwn(type.prototype, name))
  );
}

Object.setPrototypeOf(
  Placeholder.prototype,
  new Proxy(
    {},
    {
      get(base, name, receiver): unknown {
        if (name === SPEC || !isUse(name, specOf(receiver))) return Reflect.get(base, name);
        throw new TypeError(
          "A field helper is only a placeholder until the configuration is loaded: use the object that unmarshal() returns, or move this code into a method or accessor",
        );
      },
    },
  ),
);

/** The one cast: a placeholder is typed as the value that will replace it. */
export function placeholder<T>(spec: Spec): T {
  return new Placeholder(spec) as T;
}

export function specOf(value: unknown): Spec | undefined {
  return (value as Placeholder | undefined)?.[SPEC];
}
