import type { Stats } from "node:fs";
import { SourceError } from "@flatpack/core";
import { builtin, fs, reasonOf, resolve } from "@flatpack/file-watch";
import { type Content, eagerReader, readValue } from "./read-value.ts";
import { MAX_ATTEMPTS, walk } from "./walk.ts";

const MAX_LINKS = 8;

/** The files of one version of a volume, by their path in it. */
type Version = { folder: string; files: Map<string, () => Content> };

function linkStats(path: string): Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The Kubernetes volume that a path leads into, and the names that follow its `..data` link. */
function placeOf(path: string, links = 0): { volume: string; names: string[] } | undefined {
  const { basename, dirname } = builtin("node:path");
  const names: string[] = [];
  for (let at = path; at !== dirname(at) && links < MAX_LINKS; at = dirname(at)) {
    if (linkStats(at)?.isSymbolicLink()) {
      const folder = fs.realpathSync.native(dirname(at));
      if (basename(at) === "..data") return { volume: folder, names };
      return placeOf(resolve(folder, fs.readlinkSync(at), ...names), links + 1);
    }
    names.unshift(basename(at));
  }
  return undefined;
}

/** Reads all of the current version at once, since Kubernetes deletes it as it adds the next. */
function readVersion(volume: string): Version {
  const path = resolve(volume, "..data");
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const tree = walk({ name: volume, path }, { hidden: true });
    const read = eagerReader();
    const files = new Map(tree.files.map((file) => [file.names.join("/"), read(file.path)]));
    if (tree.isCurrent()) return { folder: tree.root, files };
  }
  throw new SourceError("keeps being replaced while it is read", { origin: volume });
}

/** Reads the files that one load names. Those in one Kubernetes volume come from one version. */
export function oneVersionReader(): (path: string) => Content {
  const versions = new Map<string, Version>();
  return (path) => {
    try {
      const place = placeOf(path);
      if (!place) return readValue(path);
      const { volume, names } = place;
      const version = versions.get(volume) ?? readVersion(volume);
      versions.set(volume, version);
      return version.files.get(names.join("/"))?.() ?? readValue(resolve(version.folder, ...names));
    } catch (error) {
      return {
        fault:
          error instanceof SourceError ? `is in a volume that ${error.reason}` : reasonOf(error),
      };
    }
  };
}
