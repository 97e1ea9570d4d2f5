import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

/**
 * The workspace's packages, each with its folder from the root.
 * @type {{ folder: string, manifest: { name: string, version: string, private?: boolean } }[]}
 */
export const packages = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => join("packages", name))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
  }));

/** The packages that are for publishing. */
export const published = packages.filter(({ manifest }) => !manifest.private);
