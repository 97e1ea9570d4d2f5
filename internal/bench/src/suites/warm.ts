import { deepStrictEqual } from "node:assert";
import { pathToFileURL } from "node:url";
import { VALUES, VARIABLES } from "../fields.ts";
import { interleave, time } from "../measure.ts";
import { LIBRARIES, type Library, writeProgram } from "../programs.ts";
import { listFigures, type Row } from "../row.ts";

export async function* warm(): AsyncGenerator<Row> {
  // Some peers copy the whole environment, so its size must not depend on who runs this.
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, VARIABLES);
  const samplers = {} as Record<Library, () => Promise<number>>;
  for (const library of LIBRARIES) {
    const { load } = await import(pathToFileURL(writeProgram(library, "mjs")).href);
    deepStrictEqual(Object.values(load()), VALUES, `${library} loaded other values`);
    samplers[library] = () => time(load, 100);
  }
  // V8 takes some 2,000 calls to finish optimising, so the median must lie well past them.
  const figures = await interleave(151, samplers);
  yield {
    work: "Warm load, declaration included, to the faster envalid",
    figures: listFigures(figures, "µs", 1000),
    result: figures.Flatpack / Math.min(figures["envalid 8"], figures["envalid 9"]),
    target: 0.5,
    unit: "×",
  };
}
