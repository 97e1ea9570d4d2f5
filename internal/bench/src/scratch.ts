import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes the files into a folder of their own, where the libraries resolve, and gives its path. */
export function writeScratch(files: Record<string, string>): string {
  const digest = createHash("sha256").update(JSON.stringify(files)).digest("hex");
  const folder = join(import.meta.dirname, "../.cache", digest.slice(0, 12));
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return folder;
}
