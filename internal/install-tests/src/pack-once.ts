import type { TestProject } from "vitest/node";
import { Folder } from "./folder.ts";
import { root } from "./manifest.ts";

declare module "vitest" {
  interface ProvidedContext {
    tarballs: string;
  }
}

/** Packs the tarballs for all the test files, with the command that users are given. */
export default async function packOnce(project: TestProject): Promise<() => void> {
  const folder = new Folder();
  await folder.tool("npm", "--prefix", root, "run", "tarballs", ".");
  project.provide("tarballs", folder.path);
  return () => folder.remove();
}
