import type { Getter } from "@flatpack/core";

/** The single sources behind a chain, earliest first. */
export function layersOf(source: Getter): Getter[] {
  return source.sources?.flatMap(layersOf) ?? [source];
}
