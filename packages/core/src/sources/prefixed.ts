import { andThen } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import { after, Key, prefixOf } from "../contracts/key.ts";
import { wrapWithTraits } from "./wrap.ts";

/** Reads every key under a prefix: with `"APP"`, `database.host` is `APP_DATABASE_HOST`. */
export function prefixed(getter: Getter, prefix: string): Getter {
  const start = prefixOf(new Key([prefix]));
  if (!start) return getter;
  const under = (key: Key): Key => new Key([prefix, ...key.path]);
  const strip = (key: Key): Key => new Key(after(key.path, start));
  return wrapWithTraits(
    getter,
    {
      get(key, options, next) {
        if (options.exact) return next(key, options);
        return andThen(next(under(key), options), (entry) =>
          entry?.key ? { ...entry, key: strip(entry.key) } : entry,
        );
      },
      keys: (keys, options) =>
        options?.exact ? keys : keys.filter((key) => key.asEnv().startsWith(start)).map(strip),
    },
    ({ prefix: outer = "", spell }) => ({
      exclusive: true,
      prefix: outer + start,
      spell: spell && ((key) => spell(under(key))),
    }),
  );
}
