import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { isAvailable } from "./is-available.ts";
import { locate } from "./locate.ts";

// An empty PATH has no apt either, like a system that is not Debian.
let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "flatpack-"));
  vi.stubEnv("PATH", folder);
  vi.stubEnv("FLATPACK_SERVER_CACHE", join(folder, "cache"));
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test("a binary on PATH is used", async () => {
  writeFileSync(join(folder, "etcd"), "");
  expect(await isAvailable("etcd")).toBe(true);
  expect(await locate("etcd")).toEqual({ file: join(folder, "etcd") });
});

test("a missing server is skipped loudly, with the way to install it", async () => {
  vi.stubEnv("CI", undefined);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  expect(await isAvailable("etcd")).toBe(false);
  expect(write).toHaveBeenCalledWith(expect.stringMatching(/SKIPPING.*To install it: /s));
});

test("under CI a missing server is a failure", async () => {
  vi.stubEnv("CI", "true");
  await expect(isAvailable("consul")).rejects.toThrow("consul is not on PATH");
});
