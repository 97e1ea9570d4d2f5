import { duration, parse } from "@flatpack/core";
import { type Location, locate } from "@flatpack/file-watch";

/** Options of `cached`. */
export interface CachedOptions {
  /** The file that holds the copy. Missing folders are created. */
  path: string | URL;
  /** The oldest copy that may be used, in milliseconds or as text such as `"24h"`. Default: any. */
  maxAge?: number | string | undefined;
  /** Also writes secrets and sensitive values, in plain text. Off by default. */
  secrets?: boolean | undefined;
}

function millisecondsOf(maxAge: unknown): number {
  try {
    return typeof maxAge === "string" ? parse(maxAge, duration()) : (maxAge as number);
  } catch {
    return Number.NaN;
  }
}

/** Refuses a slip that would put secrets on disk or let any copy pass. */
export function checkOptions(options: CachedOptions): {
  location: Location;
  maxAge: number;
  secrets: boolean;
} {
  if (typeof options !== "object" || options === null || options instanceof URL) {
    throw new TypeError("cached takes options: write cached(source, { path })");
  }
  const { path, maxAge: given = Infinity, secrets = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`cached has no option ${unknown}: use path, maxAge or secrets`);
  const maxAge = millisecondsOf(given);
  if (typeof maxAge !== "number" || !(maxAge >= 0)) {
    throw new TypeError('cached needs maxAge in milliseconds, or as text such as "24h"');
  }
  if (typeof secrets !== "boolean") throw new TypeError("cached needs secrets to be true or false");
  return { location: locate(path, "cached"), maxAge, secrets };
}
