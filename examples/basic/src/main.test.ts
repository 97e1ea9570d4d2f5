import { join } from "node:path";
import { startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";

/** Runs what `npm start` runs. */
function start(env = {}) {
  const cwd = join(import.meta.dirname, "../../..");
  return startNode(["scripts/example.mjs", "basic"], { cwd, env: { FORCE_COLOR: "0", ...env } })
    .exited;
}

test("prints the .env file's values and the defaults, with the secret hidden", async () => {
  const { code, stdout } = await start();
  expect(code).toBe(0);
  expect(stdout).toContain("host: 'db1.example.com', port: 5433, password: [redacted]");
  expect(stdout).toContain("timeout: 30000");
});

test("the environment wins over the file", async () => {
  expect((await start({ DATABASE_PORT: "6543" })).stdout).toContain("port: 6543");
});

test("reports a bad value and fails", async () => {
  const { code, stdout, stderr } = await start({ DATABASE_PORT: "80abc" });
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(
    'ConfigError: 1 problem in the configuration\n  DATABASE_PORT  "80abc" is not a port (1-65535)  env\n',
  );
});
