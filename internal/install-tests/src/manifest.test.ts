import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { clients, libraries, manifestOf, published, root } from "./manifest.ts";

const kit = manifestOf(root);
const manifests = published.map((name) => manifestOf(root, "packages", name));

describe("the kit's package.json", () => {
  test("has a subpath for each package but core and the CLI", () => {
    const names = libraries.filter((name) => name !== "core");
    const subpaths = [".", "./package.json", ...names.map((name) => `./${name}`)];
    expect(Object.keys(kit.exports ?? {}).sort()).toEqual(subpaths.sort());
  });

  test("has the packages' dependencies, with the clients as optional peers", () => {
    const needed = manifests
      .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
      .filter(([name]) => !name.startsWith("@flatpack/"));
    expect({ ...kit.dependencies, ...kit.peerDependencies }).toEqual(Object.fromEntries(needed));
    for (const client of Object.values(clients)) {
      expect(kit.dependencies).not.toHaveProperty([client]);
      expect(kit.peerDependenciesMeta?.[client]).toEqual({ optional: true });
    }
  });

  test("has no workspace: range, which npm cannot install", () => {
    expect(JSON.stringify(kit)).not.toContain("workspace:");
  });
});

test.for(manifests)("$name leaves its peer ranges open, for Changesets", (manifest) => {
  const { version, peerDependencies = {} } = manifest;
  expect(version).toBe(kit.version);
  for (const [name, range] of Object.entries(peerDependencies)) {
    if (name.startsWith("@flatpack/")) expect(range, name).toBe("workspace:>=0.0.0");
  }
});

test.for([
  ["packages", false],
  ["internal", true],
])("every package in %s has private: %s", ([folder, isPrivate]) => {
  for (const name of readdirSync(join(root, folder))) {
    expect(!!manifestOf(root, folder, name).private, name).toBe(isPrivate);
  }
});
