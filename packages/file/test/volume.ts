import { existsSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { write } from "../../../internal/file-watch/test/scratch.ts";

let versions = 0;

/** Fills or updates a volume in the steps that the kubelet takes. */
export function project(volume: string, files: Record<string, string>): void {
  const version = `..version_${++versions}`;
  for (const [name, content] of Object.entries(files)) write(join(volume, version, name), content);
  symlinkSync(version, join(volume, "..data_tmp"));
  renameSync(join(volume, "..data_tmp"), join(volume, "..data"));

  const visible = readdirSync(join(volume, version));
  for (const name of visible) {
    if (!existsSync(join(volume, name))) symlinkSync(`..data/${name}`, join(volume, name));
  }
  for (const name of readdirSync(volume)) {
    if (![version, "..data", ...visible].includes(name)) {
      rmSync(join(volume, name), { recursive: true });
    }
  }
}
