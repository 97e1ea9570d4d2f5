// Applies the pending changesets, and gives the kit the version that the packages share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

run("npx", ["--no", "changeset", "version"]);
const { version } = JSON.parse(readFileSync(join(root, "packages/core/package.json"), "utf8"));
run("npm", ["pkg", "set", `version=${version}`]);
