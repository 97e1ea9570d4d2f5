import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { dualFormat } from "./scripts/dual-format.ts";

const root: string = import.meta.dirname;

function isPublished(folder: string): boolean {
  return !JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).private;
}

export default defineConfig(
  readdirSync(join(root, "packages"))
    .map((name) => ({ name, cwd: join(root, "packages", name) }))
    .filter(({ cwd }) => isPublished(cwd))
    .map(
      ({ name, cwd }): UserConfig => ({
        name,
        cwd,
        entry: "src/index.ts",
        format: ["esm", "cjs"],
        target: "node20",
        tsconfig: join(root, "tsconfig.build.json"),
        ...dualFormat,
        logLevel: "warn",
      }),
    ),
);
