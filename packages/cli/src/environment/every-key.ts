import { chain, type Getter, type Key, optional, type Reader, string } from "@flatpack/core";
import { type NamedSource, openSource } from "../sources/named-sources.ts";
import { steersPrograms } from "./steers-programs.ts";
import type { Supply } from "./supply.ts";

/** A store's view without the keys that it may not set. */
async function withoutSteering(view: Getter, warn: (name: string) => void): Promise<Getter> {
  const isAllowed = (key: Key): boolean => !steersPrograms(key.asEnv());
  const keys = [...((await view.keys?.()) ?? [])];
  for (const key of keys) if (!isAllowed(key)) warn(key.asEnv());
  return {
    ...view,
    keys: () => keys.filter(isAllowed),
    // A file may have the name, and then every source is asked for it.
    get: (key, options) => (isAllowed(key) ? view.get(key, options) : undefined),
  };
}

/** Each key that the sources, or else .env, hold at the time of a load, under the environment. */
export async function everyKey(given: NamedSource[]): Promise<Supply> {
  const named: NamedSource[] = given.length ? given : [{ flag: "--env-file", value: ".env" }];
  const names = named.map((): string[] => []);

  async function listing(one: NamedSource, at: number): Promise<Getter> {
    const source = await openSource(one);
    const isFile = one.flag === "--env-file";
    return {
      ...source,
      async snapshot(options) {
        const warn = (name: string): void =>
          options?.warn?.(
            `${source.name}: ${name} is not passed on, since a store may not set it; set it in the environment or a file`,
          );
        const whole = (await source.snapshot?.(options)) ?? source;
        const view = isFile ? whole : await withoutSteering(whole, warn);
        const keys = [...((await view.keys?.()) ?? [])];
        // A file spells out its variables; a store's `database/host` is DATABASE_HOST.
        names[at] = keys.map((key) => (isFile ? key.path.join("_") : key.asEnv()));
        return view;
      },
    };
  }

  class EveryKey {
    async unmarshalFrom(reader: Reader): Promise<void> {
      for (const name of new Set(names.flat())) {
        const value = optional(string({ key: name, env: name, allowEmpty: true }));
        await reader.unmarshal({ value });
      }
    }
  }

  return {
    shape: EveryKey,
    source: chain(...(await Promise.all(named.map(listing)))),
    merge: (loaded, inherited) => ({ ...loaded, ...inherited }),
  };
}
