// Installs and builds the workspace, skipping either step when its inputs have not changed.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, published } from "./packages.mjs";
import { pnpm, root } from "./run.mjs";

/**
 * @param {string} name
 * @param {string[]} inputs
 * @param {string[]} outputs
 * @param {string[]} command
 * @returns {void}
 */
function step(name, inputs, outputs, command) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest("hex");
  const stamp = join(root, "node_modules", `.flatpack-${name}`);
  const isCurrent =
    existsSync(stamp) &&
    readFileSync(stamp, "utf8") === digest &&
    outputs.every((path) => existsSync(join(root, path)));
  if (isCurrent) return;
  pnpm(command);
  writeFileSync(stamp, digest);
}

const manifests = packages.map(({ folder }) => join(folder, "package.json"));
const sources = packages.flatMap(({ folder }) =>
  readdirSync(join(root, folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(file))
    .map((file) => join(folder, "src", file)),
);

step(
  "install",
  ["pnpm-lock.yaml"],
  [],
  ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"],
);
step(
  "build",
  [
    "pnpm-lock.yaml",
    "tsdown.config.ts",
    "scripts/bundled-licenses.ts",
    "scripts/dual-format.ts",
    "tsconfig.base.json",
    "tsconfig.build.json",
    ...manifests,
    ...sources,
  ],
  published.map(({ folder }) => join(folder, "dist")),
  ["--silent", "build"],
);
