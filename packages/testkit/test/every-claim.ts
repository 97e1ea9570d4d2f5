import type { ConformanceOptions } from "../src/index.ts";

/** All that a store on the network can claim. */
export const EVERY_CLAIM: ConformanceOptions = {
  naming: "path",
  prefix: true,
  spellings: true,
  unicodeNames: true,
  changes: true,
  snapshot: true,
  isolation: true,
  keys: true,
  watch: true,
  close: true,
  abort: true,
  outage: true,
};
