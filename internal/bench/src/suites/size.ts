import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { FLAT } from "../apps.ts";
import { contenders } from "../libraries.ts";
import { coldStart } from "../measure.ts";
import { listFigures, type Row, round } from "../row.ts";

/** Exports of core that the app does not import, and that no plain default in a shape stands for. */
const UNUSED = [
  "bytes",
  "chain",
  "describe",
  "duration",
  "json",
  "map",
  "optional",
  "secret",
  "transform",
  "treeGetter",
  "wrap",
];

/** An import that adds fewer minified bytes than this found its code in the bundle already. */
const LEAST_GROWTH = 150;

function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    // The root tsconfig.json would resolve the packages to their sources instead of their builds.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

function gzipped(code: string): number {
  return gzipSync(code, { level: 9 }).length / 1000;
}

/** What Flatpack adds to an app's bundle. */
export async function* size(): AsyncGenerator<Row> {
  const { Flatpack: app, "envalid 9": peer } = contenders(FLAT, ["Flatpack", "envalid 9"]);
  const code = bundle(app.code);
  coldStart({ ...app, code }, "mjs")();
  const others = {
    "with every export of core": gzipped(bundle(`${app.code}\nexport * from "@flatpack/core";`)),
    "the same app with envalid 9": gzipped(bundle(peer.code)),
  };
  yield {
    work: "The 50-field app, bundled, minified and gzipped",
    figures: `${round(code.length / 1000)} kB before gzip; ${listFigures(others, "kB")}`,
    result: gzipped(code),
    target: 20,
    unit: " kB",
  };

  const growths = UNUSED.map((name): [string, number] => [
    `\`${name}\``,
    bundle(`${app.code}\nexport { ${name} } from "@flatpack/core";`).length - code.length,
  ]);
  yield {
    work: `Of ${UNUSED.length} features that it does not import, those left in the bundle`,
    figures: `Importing adds, before gzip: ${listFigures(Object.fromEntries(growths), "kB", 0.001)}`,
    result: growths.filter(([, growth]) => growth < LEAST_GROWTH).length,
    target: 0,
    unit: "",
  };
}
