import { join } from "node:path";
import { startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";

function run(args: string[], env = {}) {
  const cwd = join(import.meta.dirname, "..");
  return startNode(["--import", "tsx", "src/main.ts", ...args], { cwd, env }).exited;
}

test("each layer wins over the one before", async () => {
  const env = { SERVERS_0_HOST: "c.example.com", DATABASE_MAX_CONNS: "7" };
  expect(await run(["--database-max-conns", "5", "--verbose"], env)).toMatchObject({
    code: 0,
    stderr: "",
    stdout: `Release 1.10, with 2 servers
  release = 1.10 (config.yaml:1)
  verbose = true (flags)
  database.host = localhost (.env:2)
  database.maxConns = 5 (flags)
  database.password = [redacted] (.env:3)
  servers.0.host = c.example.com (env)
  servers.0.port = 443 (default)
  servers.1.host = b.example.com (config.yaml:7)
  servers.1.port = 8443 (config.yaml:8)
`,
  });
});

test("reports a bad flag and an unknown one, and fails", async () => {
  const { code, stderr } = await run(["--database.maxConns=0", "--verbsoe"]);
  expect(code).toBe(1);
  expect(stderr).toContain("--database.maxConns");
  expect(stderr).toContain("--verbsoe");
});

test("--help lists the flags", async () => {
  const { stdout } = await run(["--help"]);
  expect(stdout).toContain("--database-max-conns <int>\n      The size of the pool");
});
