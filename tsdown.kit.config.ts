// The kit: every package in one, which is what installing this repository with git gives.
// Nothing links the workspace then, so it is bundled from the sources.
import { join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import manifest from "./package.json" with { type: "json" };
import { dualFormat } from "./scripts/dual-format.ts";
import { entryPoints } from "./scripts/packages.mjs";

const packages = join(import.meta.dirname, "packages");
const sourceOf = (name: string): string => join(packages, name, "src/index.ts");

const subpaths = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => subpath.slice("./".length) || "core");
const entry = Object.fromEntries(subpaths.map((name) => [name, sourceOf(name)]));

const shared: UserConfig = {
  ...dualFormat,
  alias: {
    ...entryPoints,
    // As the command's launcher imports it.
    "../dist/index.mjs": sourceOf("cli"),
  },
  target: "node20",
  tsconfig: "tsconfig.build.json",
  logLevel: "warn",
};

export default defineConfig([
  {
    ...shared,
    format: "esm",
    entry: { ...entry, flatpack: join(packages, "cli/bin/flatpack.mjs") },
  },
  { ...shared, format: "cjs", entry },
]);
