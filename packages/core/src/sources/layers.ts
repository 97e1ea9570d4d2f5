import type { Getter } from "../contracts/getter.ts";

/** Refuses what is not a source, such as `envGetter` without its parentheses. */
export function checkSource(getter: Getter, user: string): Getter {
  if (typeof getter?.get === "function") return getter;
  throw new TypeError(`${user} needs a source, such as envGetter() or objectGetter(values)`);
}

export function nameOf(getter: Getter): string {
  return getter.name ?? "source";
}

/**
 * A view keeps the traits of the source it was taken from, so `snapshot()` need only return `get`
 * and `keys`.
 */
export function viewOf(source: Getter, view: Getter): Getter {
  if (view.sources) return view;
  return {
    name: view.name ?? source.name,
    exclusive: view.exclusive ?? source.exclusive,
    prefix: view.prefix ?? source.prefix,
    variables: view.variables ?? source.variables,
    spell: view.spell ?? source.spell,
    get: view.get.bind(view),
    keys: view.keys?.bind(view) ?? source.keys?.bind(source),
  };
}
