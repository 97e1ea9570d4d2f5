import { type Getter, indexedGetter, Key, prefixed, type Stored } from "@flatpack/core";

type Environment = Readonly<Record<string, string | undefined>>;

/** Options of `envGetter`. */
export interface EnvGetterOptions {
  /** Reads only the variables under this prefix: with `"APP"`, `port` is `APP_PORT`. */
  prefix?: string;
  /** The variables to read. Defaults to `process.env`. */
  env?: Environment;
}

function variablesOf(env: Environment): [Key, Stored][] {
  return Object.keys(env).map((name) => [new Key([name]), () => env[name]]);
}

/** Listing the environment is slow, so a view does it only when asked, and once. */
function view(env: Environment): Getter {
  let index: Getter | undefined;
  const listing = (): Getter => (index ??= indexedGetter(variablesOf(env), { name: "env" }));
  return {
    get(key, options) {
      if (options?.listed) return listing().get(key, options);
      const value = env[key.asEnv()];
      if (value !== undefined || key.path.length > 1) return value;
      // Some variables are lower case by custom, and a field can name them: `http_proxy`.
      const [name = ""] = key.path;
      return name.includes("_") && Object.hasOwn(env, name) ? env[name] : undefined;
    },
    keys: () => listing().keys?.() ?? [],
  };
}

/** Reads environment variables, at the time of each load. It never changes them. */
export function envGetter({ prefix = "", env }: EnvGetterOptions = {}): Getter {
  const snapshot = (): Getter => view(env ?? process.env);
  const getter: Getter = {
    name: "env",
    snapshot,
    get: (key, options) => snapshot().get(key, options),
    keys: () => snapshot().keys?.() ?? [],
  };
  return prefix ? prefixed(getter, prefix) : getter;
}
