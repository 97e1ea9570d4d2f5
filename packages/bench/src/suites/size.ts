import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { type Row, round } from "../row.ts";

function measure(work: string, names: string, target?: number): Row {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from "@flatpack/core"`, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]?.text ?? "";
  return {
    work,
    figures: `${round(code.length / 1000)} kB before gzip`,
    result: gzipSync(code, { level: 9 }).length / 1000,
    target,
    unit: " kB",
  };
}

export async function* size(): AsyncGenerator<Row> {
  yield measure("Core, minified and gzipped", "*", 12);
}
