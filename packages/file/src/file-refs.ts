import {
  type Awaitable,
  andThen,
  BadValue,
  type Entry,
  type GetOptions,
  type Getter,
  Key,
  type Middleware,
  SourceError,
  wrap,
} from "@flatpack/core";
import { looksLikePath } from "@flatpack/disclosure";
import { fileWatcher, resolve } from "@flatpack/file-watch";
import { hintAtUnknownOption } from "@flatpack/traverse";
import { eachLoad } from "./each-load.ts";
import { type Content, readValue } from "./read-value.ts";
import { oneVersionReader } from "./volumes.ts";

/** Options of `fileRefs`. */
export interface FileRefsOptions {
  /** Lets a `*_FILE` name supply any field, not only a secret one. */
  all?: boolean | undefined;
}

type Reader = (path: string) => Content;

/** The key that a `*_FILE` key supplies, in the same spelling; nothing for any other key. */
function suppliedBy(key: Key): Key[] {
  if (!/._FILE$/.test(key.asEnv())) return [];
  const last = key.path.at(-1)?.replace(/[_.-]?file$/i, "");
  return [new Key([...key.path.slice(0, -1), ...(last ? [last] : [])])];
}

/** The path, unless it is a secret or may be one that was put where its path belongs. */
function shownPath({ value, sensitive }: Entry): string | undefined {
  return !sensitive && looksLikePath(value) ? value : undefined;
}

function at({ origin }: Entry): string {
  return origin ? ` (${origin})` : "";
}

/**
 * Lets `DATABASE_PASSWORD_FILE=/run/secrets/db` supply the secret `DATABASE_PASSWORD`, from any
 * source or chain. A watch also follows the files that are named.
 */
export function fileRefs(getter: Getter, { all = false, ...others }: FileRefsOptions = {}): Getter {
  const watcher = fileWatcher();
  const followed = new Map<string, string>();

  function supply(
    key: Key,
    refKey: Key,
    ref: Entry,
    options: GetOptions,
    read: Reader,
  ): Awaitable<Entry | undefined> {
    const shown = shownPath(ref);
    const origin = shown ? `${shown}${at(ref)}` : ref.origin;
    // How the path was written says nothing of the text in the file.
    const entry = { ...ref, origin, key: refKey, sensitive: true, literal: undefined };
    if (options.peek) return { ...entry, value: "(in a file)" };

    // One file for each reference, so that a path that is no longer named is no longer polled.
    const name = `${refKey.asEnv()}${at(ref).replace(/:\d+\)$/, ")")}`;
    const path = resolve(ref.value);
    if (followed.get(name) !== path) {
      followed.set(name, path);
      watcher.follow(name, () => [path]);
    }
    return watcher.whenSettled(name, options.signal, () => {
      const content = read(path);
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

  const middleware = (read: Reader): Middleware => ({
    get(key, options, next) {
      // `LOG_FILE` is a field of the group `log`, not a file that holds the group.
      if ((!all && !options.secret) || options.type === "group") return next(key, options);
      const sibling = new Key([...key.path, "file"]);
      // A path is not itself a secret, and an empty one is unset.
      const asPath: GetOptions = {
        ...options,
        secret: false,
        sensitive: false,
        allowEmpty: false,
        exact: options.exact && `${options.exact}_FILE`,
      };
      return andThen(next(sibling, asPath), (ref) => {
        if (!ref) return next(key, options);
        const refKey = ref.key ?? sibling;
        if (options.peek) return supply(key, refKey, ref, options, read);
        return andThen(next(key, { ...options, peek: true, allowEmpty: false }), (direct) => {
          if (!direct) return supply(key, refKey, ref, options, read);
          const both = `${(direct.key ?? key).asEnv()}${at(direct)} and ${refKey.asEnv()}${at(ref)}`;
          throw new BadValue(`is set twice: ${both}; remove one`, { key });
        });
      });
    },
    keys: (keys) => keys.flatMap((key) => [key, ...suppliedBy(key)]),
  });

  const { watch, close } = wrap(getter, {
    ...middleware(readValue),
    watch: watcher.watch,
    close: watcher.close,
  });
  return eachLoad(getter, {
    start: oneVersionReader,
    layer: (source, readerOfLoad, position) => ({
      ...wrap(source, middleware(readValue)),
      snapshot(options) {
        if (!position) hintAtUnknownOption("fileRefs", others, ["all"], options);
        const wrapped = wrap(source, middleware(readerOfLoad()));
        return wrapped.snapshot?.(options) ?? wrapped;
      },
    }),
    watch,
    close,
  });
}
