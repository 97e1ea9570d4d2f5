import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { type Row, round } from "../row.ts";

export async function* size(): AsyncGenerator<Row> {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export * from "@flatpack/core"', resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]?.text ?? "";
  yield {
    work: "Core, minified and gzipped",
    figures: `${round(code.length / 1000)} kB before gzip`,
    result: gzipSync(code, { level: 9 }).length / 1000,
    target: 12,
    unit: " kB",
  };
}
