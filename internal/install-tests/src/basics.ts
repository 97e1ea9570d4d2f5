import { expect, test } from "vitest";
import { bin, type Folder } from "./folder.ts";
import { expectMainJob, writeDotenv } from "./main-job.ts";
import { expectTypes, resolutions } from "./types.ts";

/** Declares the tests that hold wherever core, env and dotenv are installed. */
export function testBasics(app: Folder): void {
  test.for(["esm", "cjs"])("runs the main job as %s", (format) =>
    expectMainJob(app, ["node", `${format}/main.js`]),
  );

  test("lets its ESM and CommonJS copies meet in one process", async () => {
    const outcome = await app.run(["node", "esm/two-copies.mjs"]);
    expect(outcome).toEqual({ code: 0, stdout: "ok\n", stderr: "" });
  });

  test.for(resolutions)("has types under %s, with no @types/node", (resolution) =>
    expectTypes(app, resolution, "typed.ts"),
  );

  test.for(["esm", "cjs"])("runs the main job from esbuild's %s bundle", async (format) => {
    const outfile = `bundle.${format === "esm" ? "mjs" : "cjs"}`;
    const flags = ["--bundle", "--minify", "--platform=node", `--format=${format}`];
    await app.tool(bin("esbuild"), "esm/main.ts", ...flags, `--outfile=${outfile}`);
    await expectMainJob(app, ["node", outfile]);
  });

  test("bundles core and env with no Node module", async () => {
    // On this platform, an import of `node:` anything is an error.
    const flags = ["--bundle", "--minify", "--platform=neutral", "--outfile=neutral.mjs"];
    await app.tool(bin("esbuild"), "esm/env-only.ts", ...flags);
    const env = { DATABASE_PASSWORD: "hunter2", REGIONS: "eu" };
    const { stdout } = await app.run(["node", "neutral.mjs"], env);
    expect(JSON.parse(stdout)).toEqual({
      database: { host: "localhost", port: 5432, password: "[redacted]" },
      regions: ["eu"],
      timeout: 30_000,
    });
  });
}

/** Declares the tests of an installed `flatpack` command. */
export function testCommand(app: Folder, version: string): void {
  const flatpack = "node_modules/.bin/flatpack";

  test("has a command that knows its version", async () => {
    expect((await app.run([flatpack, "--version"])).stdout).toBe(`${version}\n`);
  });

  test.for(["esm", "cjs"])("has a command that checks a TypeScript %s module", async (format) => {
    writeDotenv(app, "6543");
    const good = await app.run([flatpack, "explain", `${format}/config.ts`]);
    expect(good).toMatchObject({ code: 0, stdout: expect.stringMatching(/DATABASE_PORT.*6543/) });

    writeDotenv(app, "80abc");
    const bad = await app.run([flatpack, "check", `${format}/config.ts`]);
    expect(bad.code).toBe(1);
    expect(bad.stdout + bad.stderr).toMatch(/"80abc" is not a port.*\.env:3/);
    expect(JSON.stringify([good, bad])).not.toContain("hunter2");
  });
}
