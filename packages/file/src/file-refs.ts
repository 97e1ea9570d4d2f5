import {
  type Awaitable,
  andThen,
  BadValue,
  type Entry,
  type GetOptions,
  type Getter,
  Key,
  SourceError,
  wrap,
} from "@flatpack/core";
import { fileWatcher, resolve } from "@flatpack/file-watch";
import { readValue } from "./read-value.ts";

/** Options of `fileRefs`. */
export interface FileRefsOptions {
  /** Lets a `*_FILE` name supply any field, not only a secret one. */
  all?: boolean;
}

/** The key that a `*_FILE` key supplies, in the same spelling; nothing for any other key. */
function suppliedBy(key: Key): Key[] {
  if (!/._FILE$/.test(key.asEnv())) return [];
  const last = key.path.at(-1)?.replace(/[_.-]?file$/i, "");
  return [new Key([...key.path.slice(0, -1), ...(last ? [last] : [])])];
}

/** The path, unless it is a secret or looks like one that was put where its path belongs. */
function shownPath({ value, sensitive }: Entry): string | undefined {
  return sensitive || value.length > 255 || /[\n{]/.test(value) ? undefined : value;
}

function at({ origin }: Entry): string {
  return origin ? ` (${origin})` : "";
}

/**
 * Lets `DATABASE_PASSWORD_FILE=/run/secrets/db` supply the secret `DATABASE_PASSWORD`, from any
 * source or chain. A watch also follows the files that are named.
 */
export function fileRefs(getter: Getter, { all = false }: FileRefsOptions = {}): Getter {
  const watcher = fileWatcher();
  const followed = new Map<string, string>();

  function supply(
    key: Key,
    refKey: Key,
    ref: Entry,
    options: GetOptions,
  ): Awaitable<Entry | undefined> {
    const shown = shownPath(ref);
    const origin = shown ? `${shown}${at(ref)}` : ref.origin;
    const entry = { ...ref, origin, key: refKey, sensitive: true };
    if (options.peek) return { ...entry, value: "(in a file)" };

    // One file for each reference, so that a path that is no longer named is no longer polled.
    const name = `${refKey.asEnv()}${at(ref).replace(/:\d+\)$/, ")")}`;
    const path = resolve(ref.value);
    if (followed.get(name) !== path) {
      followed.set(name, path);
      watcher.follow(name, () => [path]);
    }
    return watcher.whenSettled(name, options.signal, () => {
      const content = readValue(path);
      if ("value" in content) {
        return content.value || options.allowEmpty ? { ...entry, value: content.value } : undefined;
      }
      const file = shown ? `the file ${shown}, which` : "a file that";
      throw new SourceError(`is read through ${refKey.asEnv()} from ${file} ${content.fault}`, {
        key,
        origin: ref.origin,
      });
    });
  }

  return wrap(getter, {
    get(key, options, next) {
      if (!all && !options.secret) return next(key, options);
      const sibling = new Key([...key.path, "file"]);
      // A path is not itself a secret, and an empty one is unset.
      return andThen(next(sibling, { ...options, secret: false, allowEmpty: false }), (ref) => {
        if (!ref) return next(key, options);
        const refKey = ref.key ?? sibling;
        if (options.peek) return supply(key, refKey, ref, options);
        return andThen(next(key, { ...options, peek: true, allowEmpty: false }), (direct) => {
          if (!direct) return supply(key, refKey, ref, options);
          const both = `${(direct.key ?? key).asEnv()}${at(direct)} and ${refKey.asEnv()}${at(ref)}`;
          throw new BadValue(`is set twice: ${both}; remove one`, { key });
        });
      });
    },
    keys: (keys) => keys.flatMap((key) => [key, ...suppliedBy(key)]),
    watch: watcher.watch,
    close: watcher.close,
  });
}
