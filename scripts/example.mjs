// Runs one of the apps in examples/: `npm run example consul`.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

const examples = join(root, "examples");
const names = readdirSync(examples).filter((name) =>
  existsSync(join(examples, name, "package.json")),
);
const [name = ""] = process.argv.slice(2);
if (!names.includes(name)) {
  console.error(`Usage: npm run example <${names.join(" | ")}>`);
  process.exit(2);
}

await import("./setup.mjs");
const { status } = spawnSync("npm", ["--silent", "start"], {
  cwd: join(examples, name),
  stdio: "inherit",
  shell: process.platform === "win32",
});
process.exit(status ?? 1);
