import { andThen, type SnapshotOptions, SourceError } from "@flatpack/core";
import {
  decode,
  fileWatcher,
  isAbsent,
  type Location,
  locate,
  readFile,
  reasonOf,
} from "@flatpack/file-watch";
import { Document } from "./document.ts";
import { MAX_MIB } from "./limits.ts";
import type { FileOptions } from "./options.ts";
import type { Store } from "./store.ts";

/** Documents that are files. */
export function fileStore({ path, optional, encoding }: FileOptions, caller: string): Store {
  const locations = [path].flat().map((one) => locate(one, caller));
  const paths = locations.map((location) => location.path);
  const name = locations.map((location) => location.name).join(", ");
  const watcher = fileWatcher();
  watcher.follow(name, () => paths);

  function contentOf(location: Location): { origin: string; bytes: Buffer }[] {
    try {
      return [{ origin: location.name, bytes: readFile(location.path, MAX_MIB) }];
    } catch (cause) {
      if (optional && isAbsent(cause)) return [];
      throw new SourceError(reasonOf(cause), { origin: location.name, cause });
    }
  }

  const read = ({ signal, warn, hint }: SnapshotOptions) =>
    andThen(
      watcher.whenSettled(name, signal, () => locations.flatMap(contentOf)),
      (files) =>
        files.map(({ origin, bytes }) => {
          const warnAt = (line: number, doubt: string) => warn?.(`${origin}:${line}: ${doubt}`);
          return new Document(decode(bytes, { origin, encoding, warn: warnAt }), origin, hint);
        }),
    );

  return { name, identity: paths.join(", "), read, watch: watcher.watch, close: watcher.close };
}
