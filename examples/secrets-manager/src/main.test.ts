import { join } from "node:path";
import { isAvailable, startNode } from "@flatpack/test-servers";
import { expect, test } from "vitest";

test.skipIf(!(await isAvailable("kms")))(
  "the Secrets Manager example follows a change, and prints no secret",
  async () => {
    const cwd = join(import.meta.dirname, "..");
    const { code, stdout } = await startNode(["--import", "tsx", "src/main.ts"], { cwd }).exited;
    expect(code).toBe(0);
    expect(stdout).toContain("database.password now has 14 characters.");
    expect(stdout).not.toMatch(/correct-horse|battery-staple/);
  },
);
