import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { tarball } from "./app.ts";
import { expectLicenses, expectNoPrivatePackage } from "./contents.ts";
import { bin, Folder } from "./folder.ts";
import { bundled, libraries, manifestOf, published, root } from "./manifest.ts";
import { expectRightTypes } from "./types.ts";

const { version } = manifestOf(root, "packages/core");

test("there is one tarball for each published package", () => {
  const expected = published.map((name) => `flatpack-${name}.tgz`);
  expect(readdirSync(inject("tarballs")).sort()).toEqual(expected.sort());
});

describe.each(published)("the tarball of %s", (name) => {
  const folder = new Folder();
  const unpacked = join(folder.path, "package");
  beforeAll(() => folder.tool("tar", "-xzf", tarball(name)));
  afterAll(() => folder.remove());

  test("holds its build, licence and README, and nothing else", () => {
    const files = readdirSync(unpacked).filter((file) => file !== "bin");
    expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  });

  test("asks only for published packages, at the shared version", () => {
    const manifest = manifestOf(unpacked);
    const { dependencies, devDependencies, peerDependencies } = manifest;
    const ranges = { ...dependencies, ...devDependencies, ...peerDependencies };
    expect(manifest.version).toBe(version);
    expect(JSON.stringify(manifest)).not.toContain("workspace:");
    expect(peerDependencies?.["@flatpack/core"]).toBe(name === "core" ? undefined : `^${version}`);
    for (const [dependency, range] of Object.entries(ranges)) {
      if (!dependency.startsWith("@flatpack/")) continue;
      expect(published).toContain(dependency.slice("@flatpack/".length));
      expect(range).toBe(`^${version}`);
    }
  });

  test("names no private package", () => expectNoPrivatePackage(unpacked));

  test("has the licence of each library in its build", () =>
    expectLicenses(unpacked, bundled[name] ?? []));

  test("passes publint", () => folder.tool(bin("publint"), "--strict", tarball(name)));

  if (!libraries.includes(name)) return;

  test("passes attw", () => expectRightTypes(tarball(name)));

  test("keeps its CommonJS build in strict mode", () => {
    expect(readFileSync(join(unpacked, "dist/index.cjs"), "utf8")).toMatch(/^\s*"use strict"/);
  });
});
