import type { Format } from "./programs.ts";
import { writeScratch } from "./scratch.ts";

/** Writes a program that imports two packages laid out like core and env, but with no code. */
export function writeEmptyProgram(format: Format): string {
  const use = (name: string): string =>
    format === "mjs" ? `import "${name}";` : `require("${name}");`;
  const exports = { import: "./index.mjs", require: "./index.cjs" };
  for (const [name, code] of Object.entries({ "empty-core": "", "empty-env": use("empty-core") })) {
    writeScratch(`node_modules/${name}/package.json`, JSON.stringify({ name, exports }));
    writeScratch(`node_modules/${name}/index.${format}`, code);
  }
  const load = `${format === "mjs" ? "export const " : "exports."}load = () => ({});`;
  return writeScratch(`empty.${format}`, use("empty-core") + use("empty-env") + load);
}
