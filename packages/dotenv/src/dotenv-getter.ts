import { andThen, type Getter } from "@flatpack/core";
import { fileWatcher, locate } from "@flatpack/file-watch";
import type { DotenvGetterOptions } from "./options.ts";
import { read } from "./read.ts";

/**
 * Reads `.env`, or the files in `path`, at the time of each load. It works with `unmarshalSync`
 * and `watch`, and never writes to `process.env`.
 */
export function dotenvGetter(options: DotenvGetterOptions = {}): Getter {
  if (typeof options !== "object" || options instanceof URL || Array.isArray(options)) {
    throw new TypeError("dotenvGetter takes options: write dotenvGetter({ path })");
  }
  const { path = ".env" } = options;
  const locations = [path].flat().map((one) => locate(one, "dotenvGetter"));
  const name = locations.map((location) => location.name).join(", ");
  const load = () => read(locations, options);
  const watcher = fileWatcher();
  watcher.follow(name, () => locations.map((location) => location.path));

  return {
    name,
    exclusive: true,
    variables: true,
    snapshot: ({ signal, warn } = {}) =>
      andThen(watcher.whenSettled(name, signal, load), ({ view, warnings }) => {
        for (const warning of warnings) warn?.(warning);
        return view;
      }),
    get: (key, hints) => load().view.get(key, hints),
    keys: () => load().view.keys?.() ?? [],
    watch: watcher.watch,
    close: watcher.close,
  };
}
