import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { writeEmptyProgram } from "../empty-packages.ts";
import { VALUES, VARIABLES } from "../fields.ts";
import { interleave } from "../measure.ts";
import { type Format, LIBRARIES, writeProgram } from "../programs.ts";
import { listFigures, type Row } from "../row.ts";
import { writeScratch } from "../scratch.ts";

/** Gives a function that starts a new process and says how long its import and first load took. */
function coldStart(path: string, expected: unknown[]): () => number {
  const program = basename(path);
  const launcher = writeScratch(
    `start-${program}`,
    `const start = process.hrtime.bigint();
const config = (${program.endsWith("mjs") ? "await import" : "require"}("./${program}")).load();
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
    deepStrictEqual(values, expected, `${program} loaded other values`);
    return ms;
  };
}

async function compare(work: string, format: Format, target: number): Promise<Row> {
  const figures = await interleave<string>(61, {
    ...Object.fromEntries(
      LIBRARIES.map((library) => [library, coldStart(writeProgram(library, format), VALUES)]),
    ),
    "two empty packages": coldStart(writeEmptyProgram(format), []),
  });
  const [ours = Number.NaN, ...peers] = LIBRARIES.map((library) => figures[library] ?? Number.NaN);
  return {
    work,
    figures: listFigures(figures, "ms"),
    result: ours / Math.min(...peers),
    target,
    unit: "×",
  };
}

export async function* cold(): AsyncGenerator<Row> {
  yield compare("Cold start by `import`, to the fastest peer", "mjs", 0.6);
  yield compare("Cold start by `require`, to the fastest peer", "cjs", 1);
}
