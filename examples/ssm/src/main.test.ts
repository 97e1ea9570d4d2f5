import { join } from "node:path";
import { isAvailable, startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";

test.skipIf(!(await isAvailable("kms")))(
  "the Parameter Store example follows a change, and prints no secret",
  async () => {
    const cwd = join(import.meta.dirname, "..");
    const { code, stdout } = await startNode(["--import", "tsx", "src/main.ts"], { cwd }).exited;
    expect(code).toBe(0);
    expect(stdout).toContain("database.maxConns is now 25.");
    expect(stdout).not.toMatch(/correct-horse/);
  },
);
