// Importing "node:fs" from an ES module also loads its streams and promises, which takes about
// 3 ms of every start-up. Asking the process for it takes none.
export const fs: typeof import("node:fs") = process.getBuiltinModule("node:fs");

export const resolve: (...paths: string[]) => string =
  process.getBuiltinModule("node:path").resolve;
