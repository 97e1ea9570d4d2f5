// npm runs `prepare` to build a package that it installs from git. pnpm also runs it after each
// install in a checkout, where nothing uses the kit; to pack one, pnpm runs `prepack`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.mjs";

const isPnpmWorkspace = existsSync(join(root, "node_modules", ".pnpm"));
if (!isPnpmWorkspace) run("npm", ["--silent", "run", "build:kit"]);
