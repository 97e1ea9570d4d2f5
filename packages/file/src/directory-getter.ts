import type { Getter } from "@flatpack/core";
import { fileWatcher, type Location, locate } from "@flatpack/file-watch";
import { read } from "./read.ts";
import { walk } from "./walk.ts";

/** Options of `directoryGetter`. */
export interface DirectoryGetterOptions {
  /** The directory may be absent, as `/run/secrets` is on a laptop. */
  optional?: boolean;
}

/** Each file by the name the user sees, which stays the same when a volume is swapped. */
function pathsUnder(location: Location): string[] {
  try {
    const { files, closed } = walk(location);
    const paths = [...files, ...closed].map(({ names }) => [location.path, ...names].join("/"));
    return [location.path, ...paths];
  } catch {
    // The load that this change sets off reports the cause.
    return [location.path];
  }
}

/**
 * Reads a directory with one file for each key: Docker secrets, a Kubernetes ConfigMap or Secret
 * volume, systemd credentials. Subfolders nest, and every value is sensitive.
 */
export function directoryGetter(
  path: string | URL,
  { optional = false }: DirectoryGetterOptions = {},
): Getter {
  const location = locate(path, "directoryGetter");
  const { name } = location;
  const load = (): Getter => read(location, optional);
  const watcher = fileWatcher();
  watcher.follow(name, () => pathsUnder(location));

  return {
    name,
    snapshot: ({ signal } = {}) => watcher.whenSettled(name, signal, load),
    get: (key, options) => load().get(key, options),
    keys: () => load().keys?.() ?? [],
    watch: watcher.watch,
    close: watcher.close,
  };
}
