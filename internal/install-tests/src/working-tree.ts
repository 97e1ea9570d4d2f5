import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import type { Folder } from "./folder.ts";
import { root } from "./manifest.ts";

/** Makes a folder a git repository of the checkout as it is now, uncommitted changes included. */
export async function commitWorkingTree(folder: Folder): Promise<void> {
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of execFileSync("git", list, { cwd: root, encoding: "utf8" }).split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder.path, file));
  }
  const settings = [
    "user.name=test",
    "user.email=test@example.com",
    "commit.gpgSign=false",
  ].flatMap((setting) => ["-c", setting]);
  await folder.tool("git", "init", "--initial-branch=main");
  await folder.tool("git", "add", "--all", "--force");
  await folder.tool("git", ...settings, "commit", "--message=The working tree");
}
