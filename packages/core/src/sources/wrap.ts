import { viewOf } from "@flatpack/traverse";
import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Entry, GetOptions, Getter, KeysOptions } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import { chain } from "./chain.ts";
import { entryFrom } from "./entry.ts";
import { checkSource } from "./layers.ts";
import { lifecycleOf } from "./lifecycle.ts";

/** Reads one wrapped source. An empty value is `undefined` unless the options allow it. */
export type Next = (key: Key, options?: GetOptions) => Awaitable<Entry | undefined>;

/** What `wrap` changes about a source. */
export interface Middleware {
  /** Answers a read, usually by calling `next` with the same options. */
  get(key: Key, options: GetOptions, next: Next): Awaitable<string | Entry | undefined>;
  /** Changes the list of keys, for middleware that renames them. */
  keys?(keys: Key[], options?: KeysOptions): Iterable<Key>;
  /** Watches something of the middleware's own, besides the source. */
  watch?: Getter["watch"];
  /** Releases what the middleware holds, besides the source. */
  close?: Getter["close"];
}

type Traits = Pick<Getter, "exclusive" | "prefix" | "spell">;

/** Applies `get` and `keys` to each single source behind `source`, and to each of their views. */
function apply(source: Getter, middleware: Middleware, traits: (source: Getter) => Traits): Getter {
  if (source.sources) {
    return chain(...source.sources.map((inner) => apply(inner, middleware, traits)));
  }
  const next: Next = (key, options) =>
    andThen(source.get(key, options), (found) => entryFrom(source, found, options));
  const wrapped: Getter = {
    name: source.name,
    variables: source.variables,
    // A source may learn its identity only when it first connects.
    get identity() {
      return source.identity;
    },
    ...traits(source),
    get: (key, options = {}) => middleware.get(key, options, next),
  };
  const keys = source.keys?.bind(source);
  const snapshot = source.snapshot?.bind(source);
  if (keys)
    wrapped.keys = (options) =>
      andThen(keys(options), (list) => middleware.keys?.([...list], options) ?? list);
  if (snapshot) {
    wrapped.snapshot = (options) =>
      andThen(snapshot(options), (view) => apply(viewOf(source, view), middleware, traits));
  }
  return wrapped;
}

export function wrapWithTraits(
  getter: Getter,
  middleware: Middleware,
  traits: (source: Getter) => Traits,
): Getter {
  checkSource(getter, "Middleware");
  return Object.assign(apply(getter, middleware, traits), lifecycleOf([getter, middleware]));
}

/**
 * Builds middleware: a source that reads through `middleware` and keeps every other ability of
 * `getter`. Over a chain it applies to each source separately, so the later source still wins.
 */
export function wrap(getter: Getter, middleware: Middleware): Getter {
  return wrapWithTraits(getter, middleware, ({ exclusive, prefix, spell }) => ({
    exclusive,
    prefix,
    spell,
  }));
}
