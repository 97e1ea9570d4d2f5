import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp, tarball } from "./app.ts";
import { testCommand } from "./basics.ts";
import { expectExports } from "./entry-points.ts";
import { Folder } from "./folder.ts";
import { localSources, testLocalSource } from "./local-sources.ts";
import { expectMainJob } from "./main-job.ts";
import { clients, libraries, manifestOf, published, root } from "./manifest.ts";
import { testService } from "./services.ts";

/** Node comes from conda-forge, since its makers publish none on npm. */
const OLDEST_NODE = "20.1.0";

const RUNTIMES = [
  { name: "Node", version: OLDEST_NODE, flags: [] },
  { name: "Node", version: "26.10.0", flags: [] },
  // Bun otherwise copies .env into the environment, by rules of its own.
  { name: "Bun", version: "1.5.0", flags: ["--no-env-file"] },
  { name: "Deno", version: "2.9.6", flags: ["run", "--allow-env", "--allow-read"] },
];

const project = createApp();
beforeAll(() => project.tool("npm", "install", ...published.map(tarball)));

test.for(published)("%s admits no older major version of Node than is tested", (name) => {
  const { engines } = manifestOf(root, "packages", name);
  expect(engines?.node).toBe(`>=${Number.parseInt(OLDEST_NODE, 10)}`);
});

describe.each(RUNTIMES)("$name $version", ({ name, version, flags }) => {
  const command = name.toLowerCase();
  const home = new Folder();
  const app = new Folder(
    project.path,
    join(home.path, name === "Node" ? "node/bin" : "node_modules/.bin"),
  );
  const env = { HOME: home.path, NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

  afterAll(() => home.remove());
  beforeAll(async () => {
    if (name === "Node") {
      const from = ["--override-channels", "--channel=conda-forge", `nodejs=${version}`];
      await home.tool(
        "micromamba",
        "create",
        "--yes",
        "--prefix",
        join(home.path, "node"),
        ...from,
      );
      return;
    }
    // Each of these packages puts its binary in place with an install script.
    home.write("package.json", JSON.stringify({ allowScripts: { [command]: true } }));
    await home.tool("npm", "install", `${command}@${version}`);
  });

  test("is the version that the docs name", async () => {
    expect((await app.run([command, "--version"], env)).stdout).toContain(version);
    expect(readFileSync(join(root, "docs/install.md"), "utf8")).toContain(`${name} ${version}`);
  });

  test.for(["esm", "cjs"])("runs the main job as %s", (format) =>
    expectMainJob(app, [command, ...flags, `${format}/main.js`], env),
  );

  if (name !== "Node") return;

  test.for(libraries)("loads %s", (library) => expectExports(app, library, `@flatpack/${library}`));
  for (const source of localSources) testLocalSource(app, source);
  for (const adapter of Object.keys(clients)) testService(app, adapter);
  testCommand(app, manifestOf(root).version);
});
