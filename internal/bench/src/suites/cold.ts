import { type App, FLAT, REALISTIC } from "../apps.ts";
import { holds } from "../check.ts";
import type { Contender, Format } from "../contender.ts";
import {
  ALL,
  CLOSEST,
  contender,
  contenders,
  flatpackMembers,
  HELPERS,
  LIBRARIES,
  type Usage,
} from "../libraries.ts";
import { measureCold } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";

/** Imports two packages that are laid out like core and env, but hold no code. */
function emptyPackages(): Contender {
  const exports = { import: "./index.mjs", require: "./index.cjs" };
  return {
    code: 'import "empty-core"; import "empty-env"; export const load = () => ({});',
    files: {
      "node_modules/empty-core/package.json": JSON.stringify({ exports }),
      "node_modules/empty-core/index.mjs": "",
      "node_modules/empty-env/package.json": JSON.stringify({ exports }),
      "node_modules/empty-env/index.mjs": 'import "empty-core";',
    },
    check: holds([]),
  };
}

/** Finds the app's variables in a .env file, with nothing in the environment. */
function fromFile(app: App, usage: Usage): Contender {
  const lines = Object.entries(app.env).map(([name, value]) => `${name}=${value}\n`);
  return { ...contender(app, usage), env: {}, files: { ".env": lines.join("") } };
}

function readmeLine(app: App): Usage {
  const members = flatpackMembers(app).map(([name, field]) => `${name} = ${field};`);
  return {
    imports: {
      "@flatpack/core": `{ chain, Unmarshaller, ${HELPERS} }`,
      "@flatpack/dotenv": "{ dotenvGetter }",
      "@flatpack/env": "{ envGetter }",
    },
    load: `new Unmarshaller(chain(dotenvGetter(), envGetter())).unmarshal(class {
${members.join("\n")}
})`,
  };
}

function withDotenv({ imports, load }: Usage): Usage {
  return {
    imports: { dotenv: "dotenv", ...imports },
    load: `dotenv.config({ quiet: true }), ${load}`,
  };
}

/** A new process's import and first load. */
export async function* cold(options: Options): AsyncGenerator<Row> {
  function compare(
    work: string,
    entrants: Record<"Flatpack" | "envalid 9", Contender>,
    { format = "mjs", target }: { format?: Format; target?: number } = {},
  ): Row {
    const figures = measureCold(entrants, format, options);
    const result = figures.Flatpack / figures["envalid 9"];
    return { work, figures: listFigures(figures, "ms"), result, target, unit: "×" };
  }

  const byImport = { ...contenders(FLAT, ALL), "two empty packages": emptyPackages() };
  yield compare("Cold start by `import`, to envalid 9", byImport, { target: 1.2 });
  yield compare("Cold start by `require`, to envalid 9", contenders(FLAT, CLOSEST, "cjs"), {
    format: "cjs",
  });
  yield compare("Cold start of the realistic app, to envalid 9", contenders(REALISTIC, CLOSEST));
  yield compare(
    "Cold start of the README's line (core + env + dotenv), to dotenv + envalid 9",
    {
      Flatpack: fromFile(FLAT, readmeLine(FLAT)),
      "envalid 9": fromFile(FLAT, withDotenv(LIBRARIES["envalid 9"](FLAT))),
    },
    { target: 0.9 },
  );
}
