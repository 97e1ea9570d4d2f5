import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/**
 * Runs a command in the root, and exits if it fails. Its output goes to standard error so that the
 * output of `npm start` is the example's alone.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
export function run(command, args) {
  // On Windows npm and npx are batch files, which need a shell.
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell,
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the pinned pnpm, which npx fetches.
 * @param {string[]} args
 * @returns {void}
 */
export function pnpm(args) {
  run("npx", ["--yes", packageManager, ...args]);
}
