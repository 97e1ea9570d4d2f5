import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Folder, pnpm } from "./folder.ts";
import { manifestOf, published, root } from "./manifest.ts";
import { commitWorkingTree } from "./working-tree.ts";

const copy = new Folder();
afterAll(() => copy.remove());

beforeAll(async () => {
  await commitWorkingTree(copy);
  await copy.tool(...pnpm, "install", "--frozen-lockfile");
});

/** Applies the pending changesets, and gives the one version that the packages and kit then have. */
async function release(): Promise<string> {
  await copy.tool("npm", "run", "release:version");
  const { version } = manifestOf(copy.path);
  for (const name of published) {
    expect(manifestOf(copy.path, "packages", name).version, name).toBe(version);
  }
  return version;
}

test("installing the workspace does not build the kit", () => {
  expect(existsSync(join(copy.path, "dist"))).toBe(false);
});

test.runIf(manifestOf(root).version === "0.0.0")("the first release is 0.1.0", async () => {
  expect(await release()).toBe("0.1.0");
  expect(readFileSync(join(copy.path, "packages/core/CHANGELOG.md"), "utf8")).toContain("## 0.1.0");
});

test("a minor change to core is a minor release of all, with peers to match", async () => {
  const [major, minor] = (await release()).split(".").map(Number);
  const next = `${major}.${Number(minor) + 1}.0`;
  copy.write(".changeset/test.md", '---\n"@flatpack/core": minor\n---\n\nA feature.\n');
  expect(await release()).toBe(next);

  // New versions must not put the lockfile out of date.
  await copy.tool(...pnpm, "install", "--frozen-lockfile");
  await copy.tool(...pnpm, "--filter=@flatpack/env", "pack", "--out", join(copy.path, "env.tgz"));
  await copy.tool("tar", "-xzf", "env.tgz");
  expect(manifestOf(copy.path, "package")).toMatchObject({
    version: next,
    peerDependencies: { "@flatpack/core": `^${next}` },
  });
});
