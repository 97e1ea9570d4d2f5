import { type Awaitable, andThen, type Getter } from "@flatpack/core";
import { fileWatcher, type Location, locate } from "@flatpack/file-watch";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { read } from "./read.ts";
import { walk } from "./walk.ts";

/** Options of `directoryGetter`. */
export interface DirectoryGetterOptions {
  /** The directory may be absent, as `/run/secrets` is on a laptop. */
  optional?: boolean | undefined;
}

/** Each file by the name the user sees, which stays the same when a volume is swapped. */
function pathsUnder(location: Location): string[] {
  try {
    const { files, empty, closed } = walk(location);
    const paths = [...files, ...empty, ...closed].map(({ names }) =>
      [location.path, ...names].join("/"),
    );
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
  { optional = false, ...others }: DirectoryGetterOptions = {},
): Getter {
  const location = locate(path, "directoryGetter");
  const { name } = location;
  const watcher = fileWatcher();
  watcher.follow(name, () => pathsUnder(location));
  const load = (signal?: AbortSignal): Awaitable<Getter> =>
    watcher.whenSettled(name, signal, () => read(location, optional));

  return {
    name,
    identity: location.path,
    snapshot(options) {
      hintAtUnknownOption("directoryGetter", others, ["optional"], options);
      return load(options?.signal);
    },
    get: (key, options) => andThen(load(), (view) => view.get(key, options)),
    keys: () => andThen(load(), (view) => view.keys?.() ?? []),
    watch: watcher.watch,
    close: watcher.close,
  };
}
