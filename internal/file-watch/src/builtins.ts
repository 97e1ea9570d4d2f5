import { createRequire } from "node:module";

/**
 * Gives one of Node's modules when it is needed. Importing "node:fs" from an ES module also loads
 * its streams and promises, which takes about 3 ms of every start-up. Node has `getBuiltinModule`
 * only from 20.16 and 22.3.
 */
export const builtin: typeof process.getBuiltinModule =
  process.getBuiltinModule ?? createRequire(process.execPath);

export const fs: typeof import("node:fs") = builtin("node:fs");

export const resolve: (...paths: string[]) => string = builtin("node:path").resolve;
