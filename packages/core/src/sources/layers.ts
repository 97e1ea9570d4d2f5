import type { Getter } from "../contracts/getter.ts";

/** Refuses what is not a source, such as `envGetter` without its parentheses. */
export function checkSource(getter: Getter, user: string): Getter {
  if (typeof getter?.get === "function") return getter;
  throw new TypeError(`${user} needs a source, such as envGetter() or objectGetter(values)`);
}

export function nameOf(getter: Getter): string {
  return getter.name ?? "source";
}
