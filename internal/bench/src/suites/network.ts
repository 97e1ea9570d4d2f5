import { deepStrictEqual } from "node:assert";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";
import { eachStore } from "../stores.ts";
import { settings, stringLoader } from "../string-fields.ts";

const TARGETS = { Consul: 1.4, etcd: 1.5 };

/** A whole load from a real server, over an open connection. */
export async function* network(options: Options): AsyncGenerator<Row> {
  const values = settings(200);
  for await (const { name, put, flatpack, bare, valuesOf } of eachStore()) {
    await put(
      Object.fromEntries(Object.entries(values).map(([key, text]) => [`app/${key}`, text])),
    );
    const figures = await measureWarm(
      {
        Flatpack: stringLoader(flatpack, values),
        "bare client": {
          code: bare,
          check: (result) => deepStrictEqual(valuesOf(result), Object.values(values)),
        },
      },
      options,
    );
    yield {
      work: `200 keys from ${name}, to its client's one prefix read`,
      figures: listFigures(figures, "ms"),
      result: figures.Flatpack / figures["bare client"],
      target: TARGETS[name],
      unit: "×",
    };
  }
}
