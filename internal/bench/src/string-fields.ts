import { holds } from "./check.ts";
import type { Contender } from "./contender.ts";

/** Settings whose names are in alphabetical order, which is how a store lists them. */
export function settings(count: number): Record<string, string> {
  const names = Array.from({ length: count }, (_, n) => `setting${1000 + n}`);
  return Object.fromEntries(names.map((name) => [name, `value of ${name}`]));
}

/** Loads each setting as a string, from the source that `source` declares as `getter()`. */
export function stringLoader(source: string, values: Record<string, string>): Contender {
  return {
    code: `import { string, Unmarshaller } from "@flatpack/core";
      ${source}
      const shape = { ${Object.keys(values).map((name) => `${name}: string()`)} };
      const unmarshaller = new Unmarshaller(getter());
      export const load = () => unmarshaller.unmarshal(shape);`,
    check: holds(Object.values(values)),
  };
}
