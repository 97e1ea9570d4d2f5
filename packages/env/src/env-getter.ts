import { type Getter, prefixed, type SnapshotOptions } from "@flatpack/core";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { type Environment, viewOf } from "./view.ts";

/** Options of `envGetter`. */
export interface EnvGetterOptions {
  /** Reads only the variables under this prefix: with `"APP"`, `port` is `APP_PORT`. */
  prefix?: string | undefined;
  /** The variables to read, such as `import.meta.env` or a Worker's. Defaults to `process.env`. */
  env?: Environment | undefined;
}

/** jsdom has a document too, but it runs in Node. */
function isBrowser(): boolean {
  const { process } = globalThis as { process?: { versions?: { node?: string } } };
  return !process?.versions?.node && ("document" in globalThis || "importScripts" in globalThis);
}

function ownEnvironment(): Environment {
  try {
    return process.env;
  } catch {
    if (isBrowser()) return {};
    throw new Error(
      "this runtime has no process.env: pass the variables, as in envGetter({ env })",
    );
  }
}

/** A view that hints at each secret, since whatever a browser loads is public. */
function inBrowser(view: Getter, hasValues: boolean, hint: (message: string) => void): Getter {
  if (!hasValues) {
    hint(
      "envGetter() finds no environment in a browser, so every field has its default: pass the values that your bundler inlines, as in envGetter({ env: import.meta.env })",
    );
  }
  return {
    ...view,
    get(key, options) {
      if (options?.secret && !options.peek) {
        hint(
          `${key.asEnv()} is a secret(), but it is loaded in a browser, where anyone can read it: load it on the server`,
        );
      }
      return view.get(key, options);
    },
  };
}

/** The source of every variable, under no prefix. */
export function wholeEnvironment(options: EnvGetterOptions = {}): Getter {
  const { env } = options;

  function snapshot({ hint }: SnapshotOptions = {}): Getter {
    const view = viewOf(env ?? ownEnvironment());
    hintAtUnknownOption("envGetter", options, ["prefix", "env"], { hint });
    return hint && isBrowser() ? inBrowser(view, !!env, hint) : view;
  }

  return {
    name: "env",
    variables: true,
    snapshot,
    get: (key, hints) => snapshot().get(key, hints),
    keys: () => snapshot().keys?.() ?? [],
  };
}

/** Reads environment variables, at the time of each load. It never changes them. */
export function envGetter(options: EnvGetterOptions = {}): Getter {
  if (typeof options !== "object") {
    throw new TypeError(
      `envGetter takes options: write envGetter({ prefix: ${JSON.stringify(options)} })`,
    );
  }
  const getter = wholeEnvironment(options);
  return options.prefix ? prefixed(getter, options.prefix) : getter;
}
