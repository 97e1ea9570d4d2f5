import { join } from "node:path";
import { expect } from "vitest";
import type { Folder } from "./folder.ts";
import { root } from "./manifest.ts";

/** Checks that `import` and `require` of a specifier both give all the names of a package. */
export async function expectExports(app: Folder, name: string, specifier: string): Promise<void> {
  const built = await import(join(root, "packages", name, "dist/index.mjs"));
  for (const load of ["import", "require"]) {
    const script = `Promise.resolve(${load}("${specifier}")).then((all) => console.log(Object.keys(all).sort().join()))`;
    const outcome = await app.run(["node", "--eval", script]);
    expect(outcome).toEqual({ code: 0, stdout: `${Object.keys(built).sort()}\n`, stderr: "" });
  }
}
