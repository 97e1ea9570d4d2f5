import { beforeAll, describe, expect, test } from "vitest";
import { createApp, installedIn, tarball } from "./app.ts";
import { testBasics, testCommand } from "./basics.ts";
import { type Command, pnpm } from "./folder.ts";
import { clients, manifestOf, root } from "./manifest.ts";

const BASE = ["core", "dotenv", "env"];

describe.each<[string, Command]>([
  ["npm", ["npm", "install"]],
  ["pnpm", [...pnpm, "add"]],
])("with %s", (manager, install) => {
  describe("core, env and dotenv", () => {
    const app = createApp();
    beforeAll(() => app.tool(...install, ...BASE.map(tarball)));

    test("brings nothing else", () => {
      expect(installedIn(app)).toEqual(BASE.map((name) => `@flatpack/${name}`));
    });

    testBasics(app);
  });

  describe("the CLI", () => {
    const app = createApp();
    beforeAll(async () => {
      if (manager === "pnpm") {
        // pnpm looks in the registry for a tarball's dependencies, unless it is told otherwise.
        const lines = ["env", "dotenv"].map(
          (name) => `  "@flatpack/${name}": file:${tarball(name)}`,
        );
        app.write("pnpm-workspace.yaml", ["overrides:", ...lines].join("\n"));
      }
      await app.tool(...install, ...[...BASE, "cli"].map(tarball));
    });

    test("brings no client", () => {
      const heavy = Object.values(clients);
      expect(installedIn(app).filter((name) => heavy.includes(name))).toEqual([]);
    });

    testCommand(app, manifestOf(root, "packages/cli").version);
  });
});
