import { basename, join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { dualFormat } from "./scripts/dual-format.ts";
import { published } from "./scripts/packages.mjs";

const root: string = import.meta.dirname;

export default defineConfig(
  published.map(
    ({ folder }): UserConfig => ({
      name: basename(folder),
      cwd: join(root, folder),
      entry: "src/index.ts",
      format: ["esm", "cjs"],
      target: "node20",
      tsconfig: join(root, "tsconfig.build.json"),
      ...dualFormat,
      logLevel: "warn",
    }),
  ),
);
