import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

const LIBRARY = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** Writes the licence of each library that is bundled to `dist`, as those licences require. */
export const bundledLicenses: Rolldown.Plugin = {
  name: "bundled-licenses",
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" ? file.moduleIds : [],
    );
    const libraries = new Map(ids.map((id) => LIBRARY.exec(id)).map((at) => [at?.[1], at?.[0]]));
    for (const [name, folder] of libraries) {
      if (!name || !folder) continue;
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry)) ?? "LICENSE";
      const source = readFileSync(join(folder, file), "utf8");
      // Not "licenses": pnpm would take that for our own, and leave ours out of the tarball.
      this.emitFile({ type: "asset", fileName: `third-party/${name}.txt`, source });
    }
  },
};
