import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

/**
 * @param {string} parent
 * @returns {{ name: string, folder: string, manifest: { name: string, version: string } }[]}
 */
function packagesIn(parent) {
  return readdirSync(join(root, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      name,
      folder: join(parent, name),
      manifest: JSON.parse(readFileSync(join(root, parent, name, "package.json"), "utf8")),
    }));
}

/** The packages that are for publishing, each with its folder from the root. */
export const published = packagesIn("packages");

/** Every package of the workspace, the private ones included. */
export const packages = [...published, ...packagesIn("internal")];

/** The source of each package's entry point, by the name that it is imported with. */
export const entryPoints = Object.fromEntries(
  packages.map(({ manifest, folder }) => [manifest.name, join(root, folder, "src/index.ts")]),
);
