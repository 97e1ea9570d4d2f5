import { join } from "node:path";
import { isAvailable, startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";

test.skipIf(!(await isAvailable("consul")))(
  "reads .env in development and Consul in production, and the environment overrides both",
  async () => {
    const { code, stdout } = await startNode(["--import", "tsx", "src/demo.ts"], {
      cwd: join(import.meta.dirname, ".."),
      env: { DATABASE_MAX_CONNS: "7" },
    }).exited;
    const configs = stdout.match(/^\{.*/gm)?.map((line) => JSON.parse(line).database);
    expect(configs).toMatchObject([
      { host: "localhost", port: 5432, maxConns: 7 },
      { host: "db1.example.com", port: 5432, maxConns: 7 },
      { host: "standby.example.com", port: 5432, maxConns: 7 },
    ]);
    expect(stdout).not.toContain("-password");
    expect(code).toBe(0);
  },
);
