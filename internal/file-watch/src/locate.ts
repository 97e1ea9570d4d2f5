import { builtin, resolve } from "./builtins.ts";

/** A path that the user gave. */
export interface Location {
  /** As typed, for reports. */
  name: string;
  /** Absolute, so that a later `process.chdir()` cannot make the file vanish. */
  path: string;
}

/** Checks and resolves a path that was passed to the function `caller`. */
export function locate(path: string | URL, caller: string): Location {
  const name = path instanceof URL ? builtin("node:url").fileURLToPath(path) : path;
  if (typeof name !== "string" || !name) {
    const given = name === "" ? "an empty string" : String(name);
    throw new TypeError(`${caller} needs a path or a file: URL, but was given ${given}`);
  }
  return { name, path: resolve(name) };
}
