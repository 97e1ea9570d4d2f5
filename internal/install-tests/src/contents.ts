import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "./manifest.ts";

function filesUnder(folder: string, pattern: RegExp): string[] {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return all.filter((file) => pattern.test(file) && !file.startsWith("node_modules"));
}

/** Checks that no code, declaration or manifest of an installed package refers to one in internal/. */
export function expectNoPrivatePackage(folder: string): void {
  const names = readdirSync(join(root, "internal")).join("|");
  const reference = new RegExp(`["']@flatpack/(${names})["'/]`, "g");
  const files = filesUnder(folder, /\.([cm][jt]s|json)$/);
  expect(files).toContain("package.json");
  for (const file of files) {
    expect(readFileSync(join(folder, file), "utf8").match(reference), file).toBeNull();
  }
}

/** Checks that an installed package has the licences of just these libraries. */
export function expectLicenses(folder: string, libraries: string[]): void {
  const expected = libraries.map((name) => `dist/third-party/${name}.txt`);
  expect(filesUnder(folder, /^dist\/third-party\//).sort()).toEqual(expected.sort());
}
