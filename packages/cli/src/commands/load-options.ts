import type { NamedSource } from "../sources/named-sources.ts";

/** The options of the commands that read the sources. */
export interface LoadOptions {
  /** In the order of the command line. */
  sources: NamedSource[];
  strict: boolean | "pedantic";
  json?: boolean | undefined;
}
