import { andThen, wrap } from "@flatpack/core";
import { layersOf } from "@flatpack/traverse";
import { loadModule } from "../module/load-module.ts";
import type { NamedSource } from "../sources/named-sources.ts";
import { sourceFor } from "../sources/source-for.ts";
import { steersPrograms } from "./steers-programs.ts";
import type { Supply } from "./supply.ts";

/** The settings of a module, over the inherited environment. */
export async function everySetting(path: string, named: NamedSource[]): Promise<Supply> {
  const module = await loadModule(path);
  // The app reads a source that the command does not know of, and finds it bad.
  if (module.ownFailure && !module.source && !named.length) throw module.ownFailure;
  const source = await sourceFor(module, named);
  const prefixes = ["", ...layersOf(source).map(({ prefix = "" }) => prefix)];
  // A command that got PASSWORD_FILE or KMS_PASSWORD beside PASSWORD would find it set twice.
  const followed = new Set<string>();

  return {
    shape: module.shape,
    source: wrap(source, {
      get: (key, options, next) =>
        andThen(next(key, options), (entry) => {
          const name = entry?.key?.asEnv();
          if (name && name !== key.asEnv()) for (const one of prefixes) followed.add(one + name);
          return entry;
        }),
    }),
    merge(loaded, inherited, warn) {
      for (const [name, text] of Object.entries(loaded)) {
        if (steersPrograms(name) && (inherited[name] ?? text) !== text) {
          warn(
            `the setting ${name} replaces the environment's ${name}; if it is not meant to, give the field another name with its env option`,
          );
        }
      }
      const kept = Object.entries(inherited).filter(([name]) => !followed.has(name.toUpperCase()));
      return { ...Object.fromEntries(kept), ...loaded };
    },
  };
}
