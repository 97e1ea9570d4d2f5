import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createApp, tarball } from "./app.ts";
import { expectMainJob } from "./main-job.ts";
import { root } from "./manifest.ts";

const RUNTIMES = [
  { name: "Node", version: "26.10.0", flags: [] },
  // Bun otherwise copies .env into the environment, by rules of its own.
  { name: "Bun", version: "1.5.0", flags: ["--no-env-file"] },
  { name: "Deno", version: "2.9.6", flags: ["run", "--allow-env", "--allow-read"] },
];

describe.each(RUNTIMES)("$name", ({ name, version, flags }) => {
  const app = createApp();
  const command = name.toLowerCase();
  const runtime = `node_modules/.bin/${command}`;
  const env = { HOME: app.path, NO_COLOR: "1", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

  beforeAll(async () => {
    // Each of these packages puts its binary in place with an install script.
    app.write("package.json", JSON.stringify({ allowScripts: { [command]: true } }));
    const packages = ["core", "env", "dotenv"].map(tarball);
    await app.tool("npm", "install", ...packages, `${command}@${version}`);
  });

  test("is the version that the docs name", async () => {
    expect((await app.run([runtime, "--version"], env)).stdout).toContain(version);
    expect(readFileSync(join(root, "docs/install.md"), "utf8")).toContain(`${name} ${version}`);
  });

  test.for(["esm", "cjs"])("runs the main job as %s", (format) =>
    expectMainJob(app, [runtime, ...flags, `${format}/main.js`], env),
  );
});
