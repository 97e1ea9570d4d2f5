/** The members of a Getter that a view needs. This package cannot import core, which bundles it. */
interface Source {
  get(...args: never[]): unknown;
  keys?(): unknown;
  readonly sources?: unknown;
  readonly name?: unknown;
  readonly exclusive?: unknown;
  readonly prefix?: unknown;
  readonly variables?: unknown;
  readonly spell?: unknown;
}

/**
 * A view keeps the traits of the source it was taken from, so `snapshot()` need only return `get`
 * and `keys`.
 */
export function viewOf<G extends Source>(source: G, view: G): G {
  if (view.sources) return view;
  return {
    name: view.name ?? source.name,
    exclusive: view.exclusive ?? source.exclusive,
    prefix: view.prefix ?? source.prefix,
    variables: view.variables ?? source.variables,
    spell: view.spell ?? source.spell,
    get: view.get.bind(view),
    keys: view.keys?.bind(view) ?? source.keys?.bind(source),
  } as G;
}
