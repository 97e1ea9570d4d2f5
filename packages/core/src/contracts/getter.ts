import type { Awaitable } from "./awaitable.ts";
import type { Key } from "./key.ts";

/**
 * A source of configuration. Only `get` is required.
 *
 * A read has three outcomes: found, missing (`undefined`) and failed (a throw). Throw a `BadValue`
 * or `SourceError` that has a `key` to fail that key alone; anything else fails the whole source.
 */
export interface Getter {
  get(key: Key, options?: GetOptions): Awaitable<string | Entry | undefined>;
  /** What reports call this source, such as `env` or `.env`. */
  readonly name?: string | undefined;
  /** One consistent view, taken once for each load. */
  snapshot?(options?: SnapshotOptions): Awaitable<Getter>;
  /** Every key that is set, as the source spells it: for maps, indexed lists and typo hints. */
  keys?(options?: KeysOptions): Awaitable<Iterable<Key>>;
  /**
   * Calls `onChange` whenever the source may have changed, until the returned function is called.
   * A watch that takes time to start, or reconnects, also calls it each time it is in place.
   */
  watch?(onChange: () => void, onError: (error: unknown) => void): () => Awaitable<void>;
  /** Releases what the source holds. */
  close?(): Awaitable<void>;
  /** Every key here is meant for this app, so one that no field reads is a mistake. */
  readonly exclusive?: boolean | undefined;
  /** What the operator types before each name in this source, such as `APP_`. */
  readonly prefix?: string | undefined;
  /** The sources that this one combines, earliest first. A load reads them in its place. */
  readonly sources?: readonly Getter[] | undefined;
  /** Its keys are environment variables, so a field with `env` is read by that name alone. */
  readonly variables?: boolean | undefined;
  /** What the operator types for a key, if that is not its variable's name: `--max-conns`. */
  readonly spell?: ((key: Key) => string) | undefined;
  /** What tells it from another source of the same name, such as its address. Never a credential. */
  readonly identity?: string | undefined;
}

/** A value with what is known about it. */
export interface Entry {
  value: string;
  /** Where the value is: `.env:3`. Defaults to the name of the source. */
  origin?: string | undefined;
  /** Keeps the value out of every error, warning and explanation. */
  sensitive?: boolean | undefined;
  /** Reported when a field takes this value; an error under `strict`. */
  warning?: string | undefined;
  /** The key that holds the value, if not the one asked for: `PASSWORD_FILE` for `PASSWORD`. */
  key?: Key | undefined;
  /** The source used this value itself, so its key is not unused even if no field reads it. */
  used?: boolean | undefined;
  /** Like `warning`, but an error only under `strict: "pedantic"`. */
  hint?: string | undefined;
  /** The whole name as it was typed, if not that of the key: `--max-conns`. */
  variable?: string | undefined;
  /** The source's syntax says that quotes and `$` in this text are meant, as single quotes do. */
  literal?: boolean | undefined;
  /** The value already split. If `value` is empty, each member is also read by its own key. */
  members?: readonly Member[] | undefined;
}

/** One item of a list, entry of a map or field of a group. */
export interface Member {
  name: string;
  text: string;
  /** The member as JSON, where it was given as a typed value. */
  json?: string | undefined;
  origin?: string | undefined;
}

/** What a load gives to `keys`. Middleware passes it on. */
export interface KeysOptions {
  /** The keys are for a field with an `env` option, so no prefix applies. */
  exact?: boolean | undefined;
}

/** What a load gives to `snapshot`. */
export interface SnapshotOptions {
  /**
   * Aborts when the load is cancelled or out of time: reject at once, with the cause if known.
   * A synchronous load has none.
   */
  signal?: AbortSignal | undefined;
  /** When the load runs out of time, on the clock of `Date.now()`. */
  deadline?: number | undefined;
  /** Reports something doubtful, with its place; an error under `strict`. */
  warn?: ((message: string) => void) | undefined;
  /** Like `warn`, but an error only under `strict: "pedantic"`. */
  hint?: ((message: string) => void) | undefined;
  /** The load's time-out in milliseconds, only if the user chose one. */
  timeout?: number | undefined;
  /** A watch is loading again, so a source may answer with what its own watch last saw. */
  reload?: boolean | undefined;
  /** Has `callback` run, within the time-out, if the load finds no problem. It may call `hint`. */
  onLoaded?: ((callback: () => Awaitable<void>) => void) | undefined;
}

/** Hints for one read. Middleware passes them on. */
export interface GetOptions {
  /** Aborts when the load is cancelled or out of time. A synchronous load has none. */
  signal?: AbortSignal | undefined;
  /** The field is a secret. */
  secret?: boolean | undefined;
  /** The field takes an empty value; otherwise empty counts as unset. */
  allowEmpty?: boolean | undefined;
  /** Only whether and where the key is set matters: do not decrypt or fetch its value. */
  peek?: boolean | undefined;
  /** The name was found through `keys()`, so accept the spelling that was listed. */
  listed?: boolean | undefined;
  /** The field's value is never shown, because of its name or its options. */
  sensitive?: boolean | undefined;
  /** What the field holds: `boolean`, `port`, `json`, `list`, `map`, `group` and so on. */
  type?: string | undefined;
  /** The variable that the field's `env` option names. No prefix applies, and its case is kept. */
  exact?: string | undefined;
  /** The entries of nested objects that the key is inside, outermost first. */
  entries?: readonly string[] | undefined;
  /** When the load runs out of time, on the clock of `Date.now()`. */
  deadline?: number | undefined;
  /** The load's time-out in milliseconds, only if the user chose one. */
  timeout?: number | undefined;
}
