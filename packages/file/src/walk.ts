import type { Dirent } from "node:fs";
import { SourceError } from "@flatpack/core";
import { fs, type Location, reasonOf, resolve } from "@flatpack/file-watch";

const MAX_ENTRIES = 100_000;
const MAX_DEPTH = 32;
/** How often a directory that is swapped during a walk is walked again. */
export const MAX_ATTEMPTS = 100;

/** A file or folder under the directory. */
export interface Item {
  /** The names that lead to it, as the user sees them. */
  names: string[];
  /** Where it is in the version of its folder that was walked. */
  path: string;
}

/** What a directory holds. */
export interface Tree {
  /** The directory itself, with links resolved. */
  root: string;
  files: Item[];
  /** Subfolders that hold nothing at all. */
  empty: Item[];
  /** Subfolders that could not be listed, such as `lost+found`. */
  closed: (Item & { fault: string })[];
  /** Whether every link to a folder still leads where it did, so the tree is one version. */
  isCurrent(): boolean;
}

function realPathOf(path: string): string | undefined {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function isFolder(entry: Dirent, path: string): boolean {
  try {
    return entry.isSymbolicLink() ? fs.statSync(path).isDirectory() : entry.isDirectory();
  } catch {
    // A broken link stands for a file, and fails the field that reads it.
    return false;
  }
}

/**
 * Lists a directory. Kubernetes updates a volume by pointing its `..data` link at a new folder, so
 * each link is resolved once and files are named through its target. Throws a `SourceError` past a
 * limit, and the system's error if the directory cannot be listed.
 */
export function walk(root: Location, { hidden = false }: { hidden?: boolean } = {}): Tree {
  const links = new Map<string, string | undefined>();
  const tree: Tree = {
    root: pin(root.path),
    files: [],
    empty: [],
    closed: [],
    isCurrent: () => [...links].every(([link, target]) => realPathOf(link) === target),
  };
  let count = 0;

  function pin(link: string): string {
    links.set(link, realPathOf(link));
    return links.get(link) ?? link;
  }

  function entriesOf(folder: string): (readonly [Dirent, string])[] {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const own = entries.map((entry) => [entry, resolve(folder, entry.name)] as const);
    if (!entries.some((entry) => entry.name === "..data" && entry.isSymbolicLink())) return own;
    // The links beside `..data` lag behind it. Anything else there was mounted on top.
    const mounted = own.filter(([entry]) => !entry.isSymbolicLink());
    const data = pin(resolve(folder, "..data"));
    const versioned = fs
      .readdirSync(data, { withFileTypes: true })
      .filter(({ name }) => !mounted.some(([entry]) => entry.name === name));
    return [...versioned.map((entry) => [entry, resolve(data, entry.name)] as const), ...mounted];
  }

  function refuse(reason: string): never {
    throw new SourceError(reason, { origin: root.name });
  }

  function visit(folder: string, parents: string[], ancestors: string[]): void {
    if (ancestors.includes(folder)) return;
    if (parents.length >= MAX_DEPTH) refuse("is nested deeper than the limit of 32 levels");
    const entries = entriesOf(folder);
    if (!entries.length && parents.length) tree.empty.push({ names: parents, path: folder });
    for (const [entry, path] of entries) {
      if (!hidden && entry.name.startsWith(".")) continue;
      if (++count > MAX_ENTRIES) refuse("holds more than the limit of 100,000 keys");
      const names = [...parents, entry.name];
      if (!isFolder(entry, path)) {
        tree.files.push({ names, path });
        continue;
      }
      try {
        visit(entry.isSymbolicLink() ? pin(path) : path, names, [...ancestors, folder]);
      } catch (error) {
        if (error instanceof SourceError) throw error;
        tree.closed.push({ names, path, fault: reasonOf(error) });
      }
    }
  }

  try {
    visit(tree.root, [], []);
  } catch (error) {
    // The version that was being listed has been removed: the caller starts again.
    if (tree.isCurrent()) throw error;
    tree.isCurrent = () => false;
  }
  return tree;
}
