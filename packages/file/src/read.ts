import {
  type Entry,
  type GetOptions,
  type Getter,
  indexedGetter,
  Key,
  SourceError,
  type Stored,
} from "@flatpack/core";
import { fs, isAbsent, type Location, reasonOf } from "@flatpack/file-watch";
import { eagerReader } from "./read-value.ts";
import { type Item, MAX_ATTEMPTS, type Tree, walk } from "./walk.ts";

const EMPTY_FOLDER =
  "is an empty directory, not a file; Kubernetes mounts one when a subPath names a missing key";

function viewOf(tree: Tree, name: string): Getter {
  const originOf = ({ names }: Item): string => [name.replace(/[/\\]$/, ""), ...names].join("/");

  function unreadable(item: Item, reason: string, options?: GetOptions): Entry {
    const origin = originOf(item);
    if (options?.peek) return { value: "(unreadable)", origin, sensitive: true };
    throw new SourceError(reason, { key: new Key(item.names), origin });
  }

  const read = eagerReader();
  const files = tree.files.map((file): [Key, Stored] => {
    const contentOf = read(file.path);
    return [
      new Key(file.names),
      (options) => {
        const content = contentOf();
        if ("fault" in content)
          return unreadable(file, `is in a file that ${content.fault}`, options);
        return { value: content.value, origin: originOf(file), sensitive: true };
      },
    ];
  });
  const taken = new Set(tree.empty.length ? files.map(([key]) => key.asEnv()) : []);
  const empty = tree.empty
    .map((folder): [Key, Stored] => [
      new Key(folder.names),
      (options) =>
        options?.type === "group" || options?.type === "map"
          ? undefined
          : unreadable(folder, EMPTY_FOLDER, options),
    ])
    .filter(([key]) => !taken.has(key.asEnv()));

  const index = indexedGetter([...files, ...empty], { name });
  return {
    ...index,
    get(key, options) {
      const found = index.get(key, options);
      if (found || options?.peek) return found;
      // What cannot be listed must not pass for missing, nor fail keys that lie elsewhere.
      const folder = tree.closed.find(({ names }) =>
        key.asEnv().startsWith(`${new Key(names).asEnv()}_`),
      );
      if (!folder) return undefined;
      throw new SourceError(`may be in a folder that ${folder.fault}`, {
        key,
        origin: originOf(folder),
      });
    },
  };
}

/** Reads one version of the directory, starting again if it is swapped meanwhile. */
export function read(location: Location, optional: boolean): Getter {
  const { name, path } = location;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      const tree = walk(location);
      const view = viewOf(tree, name);
      if (tree.isCurrent()) return view;
    } catch (cause) {
      if (cause instanceof SourceError) throw cause;
      const absent = isAbsent(cause);
      if (absent && fs.existsSync(path)) {
        const isFile = (cause as { code?: string }).code === "ENOTDIR";
        const reason = isFile ? "is not a directory" : "has a ..data link that leads nowhere";
        throw new SourceError(reason, { origin: name, cause });
      }
      if (absent && optional) return indexedGetter([], { name });
      throw new SourceError(reasonOf(cause), { origin: name, cause });
    }
  }
  throw new SourceError("keeps being replaced while it is read", { origin: name });
}
