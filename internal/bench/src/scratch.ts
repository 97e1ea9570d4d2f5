import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes a file where the libraries resolve, and gives its path. */
export function writeScratch(name: string, text: string): string {
  const path = join(import.meta.dirname, "../.cache", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
