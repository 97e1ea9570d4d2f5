import { expect, test } from "vitest";
import { bin, type Folder } from "./folder.ts";

const DOCUMENTS: Record<string, string> = {
  json: '{ "database": { "port": 6543 } } // A comment',
  yaml: "database:\n  port: 6543",
  toml: "[database]\nport = 6543",
};

/** The adapters that read a document or the command line, each with a fixture of its name. */
export const localSources: string[] = [...Object.keys(DOCUMENTS), "flags"];

/** Declares a test that an installed adapter reads its input, also from inside a bundle. */
export function testLocalSource(app: Folder, name: string): void {
  test(`reads through ${name}, as ESM and as CommonJS, bundled or not`, async () => {
    const document = DOCUMENTS[name];
    if (document) app.write(`config.${name}`, document);
    const bundle = [`esm/${name}.ts`, "--bundle", "--minify", "--platform=node"];
    await app.tool(bin("esbuild"), ...bundle, `--outfile=${name}.cjs`);
    await app.tool(bin("esbuild"), ...bundle, `--outfile=${name}.mjs`, "--format=esm");
    for (const file of [`esm/${name}.js`, `cjs/${name}.js`, `${name}.cjs`, `${name}.mjs`]) {
      const outcome = await app.run(["node", file, "--database-port=6543"]);
      expect(outcome, file).toEqual({ code: 0, stdout: "6543\n", stderr: "" });
    }
  });
}
