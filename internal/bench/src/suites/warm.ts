import { FLAT, REALISTIC } from "../apps.ts";
import { ALL, CLOSEST, contenders } from "../libraries.ts";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";

/** A load in a process that has made thousands, the declaration of the fields included. */
export async function* warm(options: Options): AsyncGenerator<Row> {
  for (const [work, entrants, target] of [
    ["Warm load", contenders(FLAT, ALL), 1],
    ["Warm load of the realistic app", contenders(REALISTIC, CLOSEST), undefined],
  ] as const) {
    const figures = await measureWarm(entrants, options);
    yield {
      work: `${work}, to the faster envalid`,
      figures: listFigures(figures, "µs", 1000),
      result: figures.Flatpack / Math.min(figures["envalid 8"], figures["envalid 9"]),
      target,
      unit: "×",
    };
  }
}
