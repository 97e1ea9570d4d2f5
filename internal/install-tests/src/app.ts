import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, inject } from "vitest";
import { Folder } from "./folder.ts";

const FIXTURES = join(import.meta.dirname, "../fixtures");

/** The path of a package's tarball, by the name of its folder. */
export function tarball(name: string): string {
  return join(inject("tarballs"), `flatpack-${name}.tgz`);
}

/** The name under which the kit offers what `text` imports from the separate packages. */
export function asKit(text: string): string {
  return text.replaceAll("@flatpack/core", "flatpack").replaceAll("@flatpack/", "flatpack/");
}

/**
 * A user's project with nothing installed, removed after the current suite. It has the fixtures in
 * `esm/` and in `cjs/`, the TypeScript ones also compiled to that format.
 */
export function createApp(rename: (source: string) => string = String): Folder {
  const app = new Folder();
  afterAll(() => app.remove());
  app.write("package.json", '{ "private": true }');
  for (const format of ["esm", "cjs"] as const) {
    const type = format === "esm" ? "module" : "commonjs";
    app.write(`${format}/package.json`, JSON.stringify({ type }));
    for (const file of readdirSync(FIXTURES)) {
      const source = rename(readFileSync(join(FIXTURES, file), "utf8"));
      app.write(`${format}/${file}`, source);
      if (!file.endsWith(".ts")) continue;
      const { code } = transformSync(source, { loader: "ts", format, target: "node20" });
      app.write(`${format}/${file.replace(/ts$/, "js")}`, code);
    }
  }
  return app;
}

/** The name of every package installed in an app, by npm or by pnpm, in order. */
export function installedIn(app: Folder): string[] {
  const names = readdirSync(app.path, { recursive: true, encoding: "utf8" }).flatMap(
    (file) => /node_modules\/((?:@[^/]+\/)?[^/@]+)\/package\.json$/.exec(file)?.[1] ?? [],
  );
  return [...new Set(names)].sort();
}
