import { mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startNode } from "@flatpack/test-servers";
import { type BuildOptions, build } from "esbuild";

/** Bundles a script as an ES module with esbuild, runs it, and gives what it printed. */
export async function runBundle(
  contents: string,
  cwd: string,
  options?: Pick<BuildOptions, "banner" | "external">,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
    ...options,
  });
  const folder = await mkdtemp(join(tmpdir(), "flatpack-"));
  try {
    await symlink(join(cwd, "../node_modules"), join(folder, "node_modules"));
    await writeFile(join(folder, "main.mjs"), outputFiles[0]?.text ?? "");
    const { stdout, stderr } = await startNode([join(folder, "main.mjs")]).exited;
    return stdout + stderr;
  } finally {
    await rm(folder, { recursive: true });
  }
}
