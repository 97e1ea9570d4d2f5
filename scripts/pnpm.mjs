import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/**
 * Runs the pinned pnpm, which npx fetches, and exits if it fails. Its output goes to standard
 * error so that the output of `npm start` is the example's alone.
 * @param {string[]} args
 * @returns {void}
 */
export function pnpm(args) {
  const { status, error } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
