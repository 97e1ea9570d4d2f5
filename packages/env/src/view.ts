import { type Entry, type GetOptions, type Getter, indexedGetter, Key } from "@flatpack/core";
import { withoutServiceLinks } from "./service-links.ts";

/** Variables by name. Vite and Workers give numbers, booleans and JSON besides text. */
// biome-ignore lint/suspicious/noExplicitAny: an interface, such as a Worker's Env, fits no other index type.
export type Environment = Readonly<Record<string, any>>;

/** Naming a key is most of the work of a listing, and the environment seldom changes. */
const known = new Map<string, Key>();

function keyOf(name: string): Key {
  if (known.size > 10_000) known.clear();
  let key = known.get(name);
  if (!key) {
    key = new Key([name]);
    known.set(name, key);
  }
  return key;
}

function textOf(value: unknown): string | undefined {
  if (typeof value === "string" || value === undefined) return value;
  if (value === null || typeof value === "function") return undefined;
  if (typeof value !== "object" || value instanceof URL) return String(value);
  // Any other object is a Worker's binding, such as a queue, and no setting.
  const isJson = Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {});
  return isJson ? JSON.stringify(value) : undefined;
}

/** For `process.env`, `Object.keys` looks each name up again, which is quadratic in a large pod. */
function namesOf(env: Environment): string[] {
  return env === globalThis.process?.env ? Object.getOwnPropertyNames(env) : Object.keys(env);
}

/** One load's view. Listing the environment is slow, so it does that only when asked, and once. */
export function viewOf(env: Environment): Getter {
  const read = (name: string): string | undefined => {
    const value = env[name];
    return typeof value === "object" && !Object.hasOwn(env, name) ? undefined : textOf(value);
  };
  let names: string[] | undefined;
  let all: Getter | undefined;
  let doubled: Getter | undefined;
  const listing = (): string[] => (names ??= namesOf(env));
  const indexOf = (
    chosen: string[],
    entryOf: (name: string) => string | Entry | undefined,
  ): Getter =>
    indexedGetter(
      chosen.map((name) => [keyOf(name), () => entryOf(name)]),
      { name: "env", variables: true },
    );

  /** `DATABASE__HOST` for `DATABASE_HOST`, as .NET and pydantic spell it. */
  function readDoubled(key: Key, options?: GetOptions): ReturnType<Getter["get"]> {
    doubled ??= indexOf(
      listing().filter((name) => name.includes("__") && name === name.toUpperCase()),
      (name) => ({ value: read(name) ?? "", variable: name }),
    );
    return doubled.get(key, options);
  }

  return {
    get(key, options) {
      const isAlone = key.path.length === 1;
      if (options?.exact && isAlone) return read(options.exact);
      if (options?.listed || options?.exact) {
        all ??= indexOf(listing(), read);
        return all.get(key, options);
      }
      let value = read(key.asEnv());
      // Some variables are lower case by custom, and a field can name them: `http_proxy`.
      const name = key.path[0] ?? "";
      if (value === undefined && isAlone && name.includes("_") && Object.hasOwn(env, name))
        value = read(name);
      return value || (value === "" && options?.allowEmpty)
        ? value
        : (readDoubled(key, options) ?? value);
    },
    keys: () => withoutServiceLinks(listing(), read).map(keyOf),
  };
}
