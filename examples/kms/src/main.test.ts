import { join } from "node:path";
import { isAvailable, startNode } from "@flatpack/test-servers";
import { describe, expect, test } from "vitest";

const cwd = join(import.meta.dirname, "..");
const run = (env = {}) => startNode(["--import", "tsx", "src/main.ts"], { cwd, env }).exited;

describe.skipIf(!(await isAvailable("kms")))("the KMS example", () => {
  test("decrypts its secrets and prints none of them", async () => {
    const { code, stdout } = await run();
    expect(code).toBe(0);
    expect(stdout).toContain("DB_PASSWORD=kms:");
    expect(stdout).toContain("The password has 13 characters.");
    expect(stdout).not.toMatch(/correct-horse|\b4821\b/);
  });

  test("takes a plaintext secret, and reports a bad ciphertext", async () => {
    const { code, stdout, stderr } = await run({ DB_PASSWORD: "local", PIN: "kms:oops!" });
    expect(code).toBe(1);
    expect(stdout).toContain("DB_PASSWORD is plaintext");
    expect(stderr).toMatch(/1 problem.*\n +PIN +could not be decrypted: it is not valid base64/);
  });
});
