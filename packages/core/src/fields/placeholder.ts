import type { Field } from "./field.ts";
import type { AnyOptions } from "./options.ts";
import type { Place } from "./site.ts";

/** What a helper declares. */
export interface Declaration {
  /** The helper, as `flatpack.port`. The text also marks its source; see `uncalledHelper`. */
  readonly helper: `flatpack.${string}`;
  readonly options: AnyOptions;
  /** The shape or field that it holds, if any. */
  readonly item?: unknown;
  /** Makes the field. `options` include those of the wrappers around it. */
  bind(place: Place, property: string, options: AnyOptions): Field;
}

const DECLARATION: unique symbol = Symbol.for("flatpack.declaration");

class Placeholder {
  // A declared field, so that making a placeholder never consults the proxy below.
  readonly [DECLARATION]: Declaration;

  constructor(declaration: Declaration) {
    this[DECLARATION] = declaration;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this[DECLARATION].helper}()`;
  }
}

/** Whether reading this property uses the value: `${port}`, `url.host`, `[...hosts]`. */
function isUse(name: string | symbol, declaration: Declaration | undefined): boolean {
  if (typeof name === "symbol") return name === Symbol.toPrimitive || name === Symbol.iterator;
  return (
    name === "reveal" ||
    Object.keys(declaration?.item ?? {}).includes(name) ||
    [String, Number, Date, Array, URL].some((type) => Object.hasOwn(type.prototype, name))
  );
}

Object.setPrototypeOf(
  Placeholder.prototype,
  new Proxy(
    {},
    {
      get(base, name, receiver): unknown {
        if (name === DECLARATION || !isUse(name, declarationOf(receiver))) {
          return Reflect.get(base, name);
        }
        throw new TypeError(
          "A field helper is only a placeholder until the configuration is loaded: use the object that unmarshal() returns, or move this code into an accessor or a defaultFrom",
        );
      },
    },
  ),
);

/** The one cast: a placeholder is typed as the value that will replace it. */
export function placeholder<T>(declaration: Declaration): T {
  return new Placeholder(declaration) as T;
}

export function declarationOf(value: unknown): Declaration | undefined {
  return (value as Placeholder | undefined)?.[DECLARATION];
}

/**
 * The name of the helper that this function is. Each has its name in its source, which survives a
 * minifier; a list of the helpers here would keep every one of them in every bundle.
 */
export function uncalledHelper(value: unknown): string | undefined {
  const source = typeof value === "function" ? Function.prototype.toString.call(value) : "";
  const isShortFunction = source.startsWith("function") && source.length < 800;
  return isShortFunction ? /["'`]flatpack\.(\w+)["'`]/.exec(source)?.[1] : undefined;
}
