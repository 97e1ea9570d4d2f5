import type { Awaitable, Getter } from "@flatpack/core";

/** What a new store must hold. */
export interface Seed {
  /** Values by name. Store each name exactly as given: it is already spelled and prefixed. */
  values: Record<string, string>;
  /** The prefix that the Getter must read under: `app` with the `prefix` option, else empty. */
  prefix: string;
}

/** A Getter under test, and the means to disturb the store behind it. */
export interface Fixture {
  getter: Getter;
  /** Writes one name to the store, or deletes it. For `changes`, `isolation` and `watch`. */
  set?: ((name: string, value: string | undefined) => Awaitable<unknown>) | undefined;
  /** Makes the store fail, and returns a function that mends it. For `outage`. */
  interrupt?: (() => Awaitable<() => Awaitable<unknown>>) | undefined;
  /** Makes the store stop answering, and returns a function that mends it. For `abort`. */
  stall?: (() => Awaitable<() => Awaitable<unknown>>) | undefined;
  /** Removes the store. The suite closes the Getter itself. */
  dispose?: (() => Awaitable<unknown>) | undefined;
}

/** Builds a new store and a Getter over it. Each check calls it once. */
export type Factory = (seed: Seed) => Awaitable<Fixture>;

/** What a Getter claims to do. A check runs only if everything it needs is `true`. */
export interface Claims {
  /** It never returns a promise, so it works with `unmarshalSync`. */
  sync?: boolean | undefined;
  /** It can be confined to a prefix. */
  prefix?: boolean | undefined;
  /** It takes any spelling of a name: `max_conns`, `max-conns`, `maxConns`. */
  spellings?: boolean | undefined;
  /** Its names may hold letters outside ASCII. */
  unicodeNames?: boolean | undefined;
  /** Each load sees the store as it is then. Needs `Fixture.set`. */
  changes?: boolean | undefined;
  /** It has `snapshot`. */
  snapshot?: boolean | undefined;
  /** A snapshot does not see later writes. Needs `Fixture.set`. */
  isolation?: boolean | undefined;
  /** It has `keys`. */
  keys?: boolean | undefined;
  /** It has `watch`. Needs `Fixture.set`. */
  watch?: boolean | undefined;
  /** It has `close`. */
  close?: boolean | undefined;
  /** It gives up when the signal aborts. Needs `Fixture.stall`. */
  abort?: boolean | undefined;
  /** Its store can fail. Needs `Fixture.interrupt`. */
  outage?: boolean | undefined;
}

/** Options of `conformance`. */
export interface ConformanceOptions extends Claims {
  /** How the store names things: `"env"` (`DATABASE_HOST`, the default) or `"path"` (`database/host`). */
  naming?: "env" | "path" | undefined;
  /** Milliseconds to wait for any one answer of the Getter. Defaults to 15,000. */
  timeout?: number | undefined;
}
