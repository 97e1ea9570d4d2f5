import { type Entry, type Getter, indexedGetter, Key, SourceError } from "@flatpack/core";
import { fs, isAbsent, type Location, reasonOf } from "@flatpack/file-watch";
import { type Content, readValue } from "./read-value.ts";
import { type Item, type Tree, walk } from "./walk.ts";

const MAX_ATTEMPTS = 100;
// Files are read at once, since an old version of a volume is deleted as soon as it is replaced.
// A volume holds 1 MiB at most; past this much, a file is read only if a field asks for it.
const EAGER_CHARACTERS = 16 << 20;

function viewOf(tree: Tree, name: string): Getter {
  const originOf = ({ names }: Item): string => [name.replace(/[/\\]$/, ""), ...names].join("/");
  let budget = EAGER_CHARACTERS;
  const files = tree.files.map((file) => {
    const key = new Key(file.names);
    const origin = originOf(file);
    let content: Content | undefined = budget > 0 ? readValue(file.path) : undefined;
    if (content && "value" in content) budget -= content.value.length;

    function stored({ peek }: { peek?: boolean } = {}): Entry {
      content ??= readValue(file.path);
      if ("value" in content) return { value: content.value, origin, sensitive: true };
      if (peek) return { value: "(unreadable)", origin, sensitive: true };
      throw new SourceError(`is in a file that ${content.fault}`, { key, origin });
    }
    return [key, stored] as const;
  });

  const index = indexedGetter(files, { name });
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
