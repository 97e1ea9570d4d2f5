import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.check.ts"],
    globalSetup: "src/pack-once.ts",
    // Much of the time goes to waiting for the registry.
    maxWorkers: 3,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
