import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { asKit, createApp, installedIn } from "./app.ts";
import { testBasics, testCommand } from "./basics.ts";
import { expectLicenses, expectNoPrivatePackage } from "./contents.ts";
import { expectExports } from "./entry-points.ts";
import { bin, Folder } from "./folder.ts";
import { localSources, testLocalSource } from "./local-sources.ts";
import { bundled, clients, libraries, manifestOf, root } from "./manifest.ts";
import { startService, testService } from "./services.ts";
import { expectRightTypes, expectTypesOf, resolutions } from "./types.ts";
import { commitWorkingTree } from "./working-tree.ts";

const clone = new Folder();
afterAll(() => clone.remove());
const app = createApp(asKit);
const kit = join(app.path, "node_modules/flatpack");
const packed = join(app.path, "kit.tgz");

beforeAll(async () => {
  await commitWorkingTree(clone);
  await app.tool("npm", "install", `git+${pathToFileURL(clone.path)}`);
  await app.tool("tar", "-czf", packed, "-C", "node_modules", "flatpack");
});

describe("the kit, installed from git", () => {
  test("holds its build and no sources", () => {
    const files = readdirSync(kit).filter((file) => file !== "README.md");
    expect(files.sort()).toEqual(["LICENSE", "dist", "package.json"]);
  });

  test("names no private package", () => expectNoPrivatePackage(kit));

  test("has the licence of each library in its build", () =>
    expectLicenses(kit, Object.values(bundled).flat()));

  test("brings no client", () => {
    const heavy = Object.values(clients);
    expect(installedIn(app).filter((name) => heavy.includes(name))).toEqual([]);
  });

  test.for(libraries)("offers %s", (name) => expectExports(app, name, asKit(`@flatpack/${name}`)));

  test.for(Object.keys(clients))("says that %s needs its client", async (adapter, context) => {
    const client = clients[adapter];
    const env = await startService(adapter, context);
    const { code, stderr } = await app.run(["node", `esm/${adapter}.js`], env);
    expect(code).toBe(1);
    expect(stderr).toMatch(new RegExp(`package '${client}'|${client} could not be loaded`));
  });

  for (const name of localSources) testLocalSource(app, name);
  testBasics(app);
  testCommand(app, manifestOf(root).version);

  test("passes publint and attw", async () => {
    await app.tool(bin("publint"), "--strict", packed);
    await expectRightTypes(packed);
  });
});

describe("the kit, with its clients", () => {
  const full = createApp(asKit);
  beforeAll(() => full.tool("npm", "install", packed, ...Object.values(clients)));

  test.for(resolutions)("has types for every subpath under %s", (resolution) =>
    expectTypesOf(
      full,
      resolution,
      libraries.map((name) => asKit(`@flatpack/${name}`)),
      true,
    ),
  );

  for (const adapter of Object.keys(clients)) testService(full, adapter);
});
