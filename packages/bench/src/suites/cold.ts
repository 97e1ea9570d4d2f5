import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { VALUES, VARIABLES } from "../fields.ts";
import { interleave } from "../measure.ts";
import { type Format, LIBRARIES, type Library, writeProgram, writeScratch } from "../programs.ts";
import { listFigures, type Row } from "../row.ts";

/** Gives a function that starts a new process and says how long its import and first load took. */
export function coldStart(library: Library, format: Format): () => number {
  const program = basename(writeProgram(library, format));
  const launcher = writeScratch(
    `start-${program}`,
    `const start = process.hrtime.bigint();
const config = (${format === "mjs" ? "await import" : "require"}("./${program}")).load();
const ms = Number(process.hrtime.bigint() - start) / 1e6;
console.log(JSON.stringify({ ms, values: Object.values(config) }));\n`,
  );
  return () => {
    const { ms, values } = JSON.parse(
      execFileSync(process.execPath, ["--no-warnings", launcher], {
        env: VARIABLES,
        encoding: "utf8",
      }),
    );
    deepStrictEqual(values, VALUES, `${library} loaded other values`);
    return ms;
  };
}

async function compare(work: string, format: Format, target: number): Promise<Row> {
  const figures = await interleave(
    41,
    Object.fromEntries(LIBRARIES.map((library) => [library, coldStart(library, format)])),
  );
  const { Flatpack = Number.NaN, ...peers } = figures;
  return {
    work,
    figures: listFigures(figures, "ms"),
    result: Flatpack / Math.min(...Object.values(peers)),
    target,
    unit: "×",
  };
}

export async function* cold(): AsyncGenerator<Row> {
  yield compare("Cold start by `import`, to the fastest peer", "mjs", 0.6);
  yield compare("Cold start by `require`, to the fastest peer", "cjs", 1);
}
