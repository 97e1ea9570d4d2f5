import { chain, type Getter, type Key, optional, type Reader, string } from "@flatpack/core";
import { type NamedSource, openSource } from "./named-sources.ts";
import { steersPrograms } from "./steers-programs.ts";

/** A shape and its source. */
export interface Loadable {
  shape: new () => { variables: Record<string, string> };
  source: Getter;
}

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

/** A shape that has a setting for each key that the sources hold at the time of a load. */
export async function everyKey(named: NamedSource[]): Promise<Loadable> {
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
    variables: Record<string, string> = {};
    async unmarshalFrom(reader: Reader): Promise<void> {
      for (const name of new Set(names.flat())) {
        const { value } = await reader.unmarshal({
          value: optional(string({ key: name, allowEmpty: true })),
        });
        if (value !== undefined) this.variables[name] = value;
      }
    }
  }

  return { shape: EveryKey, source: chain(...(await Promise.all(named.map(listing)))) };
}
