import { join } from "node:path";
import type { TestProjectInlineConfiguration } from "vitest/config";
import { entryPoints, packages } from "./scripts/packages.mjs";

const root: string = import.meta.dirname;

function project(name: string, folder: string): TestProjectInlineConfiguration {
  return {
    resolve: { alias: entryPoints },
    test: {
      name,
      root: join(root, folder),
      testTimeout: 60_000,
      hookTimeout: 300_000,
      env: {
        AWS_EC2_METADATA_DISABLED: "true",
        AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
      },
    },
  };
}

/** One project a package, and one for the examples. Tests import the packages' sources. */
export const projects: TestProjectInlineConfiguration[] = [
  ...packages.map(({ name, folder }) => project(name, folder)),
  project("examples", "examples"),
];
