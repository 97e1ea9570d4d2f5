/** The single sources behind a chain, earliest first. */
export function layersOf<T extends { readonly sources?: readonly T[] }>(source: T): T[] {
  return source.sources ? source.sources.flatMap(layersOf) : [source];
}
