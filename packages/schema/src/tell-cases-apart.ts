import { describe, group } from "@flatpack/core";
import type { Binding } from "./binding.ts";

/** Lets `no_proxy` stand beside `NO_PROXY`, by giving it an `env` where the two would clash. */
export function tellCasesApart(children: Map<string, Binding>): void {
  const variableOf = (name: string, { field }: Binding): string =>
    describe({ [name]: field })
      .map((setting) => setting.name)
      .join();
  for (const [name, child] of children) {
    const upper = name.toUpperCase();
    const other = name !== upper && name === name.toLowerCase() && children.get(upper);
    if (other && variableOf(name, child) === upper && variableOf(upper, other) === upper) {
      children.set(name, { ...child, field: group(child.field as object, { env: name }) });
    }
  }
}
