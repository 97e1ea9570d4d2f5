import { join } from "node:path";
import { isAvailable, type Outcome, startNode } from "@flatpack/test-servers";
import { describe, expect, test } from "vitest";

function run(env: Record<string, string> = {}): Promise<Outcome> {
  const cwd = join(import.meta.dirname, "..");
  return startNode(["--import", "tsx", "src/main.ts"], { cwd, env: { FORCE_COLOR: "0", ...env } })
    .exited;
}

describe.skipIf(!(await isAvailable("etcd")))("the etcd example", () => {
  test("prints what etcd holds, with the secret hidden and the environment winning", async () => {
    const { code, stdout } = await run({ DATABASE_HOST: "localhost" });
    expect(code).toBe(0);
    for (const text of [
      "host: 'localhost'",
      "maxConns: 20",
      "requestTimeout: 5000",
      "team: 'checkout'",
    ]) {
      expect(stdout).toContain(text);
    }
    expect(stdout).not.toContain("correct-horse");
  });

  test("reports a bad value and fails", async () => {
    const { code, stderr } = await run({ DATABASE_PORT: "80abc" });
    expect(code).toBe(1);
    expect(stderr).toMatch(/DATABASE_PORT +"80abc"/);
  });
});
