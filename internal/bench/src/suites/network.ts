import { deepStrictEqual } from "node:assert";
import { string, Unmarshaller } from "@flatpack/core";
import { interleave, time } from "../measure.ts";
import { listFigures, type Row } from "../row.ts";
import { eachStore } from "../stores.ts";

export async function* network(): AsyncGenerator<Row> {
  const names = Array.from({ length: 200 }, (_, n) => `setting${n}`);
  const stored = Object.fromEntries(names.map((name) => [`app/${name}`, `value of ${name}`]));
  const shape = Object.fromEntries(names.map((name) => [name, string()]));
  for await (const { name, put, getter, readBare } of eachStore()) {
    await put(stored);
    const unmarshaller = new Unmarshaller(getter);
    deepStrictEqual(await readBare(), stored);
    deepStrictEqual(Object.values(await unmarshaller.unmarshal(shape)), Object.values(stored));
    const figures = await interleave(501, {
      Flatpack: () => time(() => unmarshaller.unmarshal(shape)),
      "bare client": () => time(readBare),
    });
    await unmarshaller.close();
    yield {
      work: `200 keys from ${name}, to its client's one prefix read`,
      figures: listFigures(figures, "ms"),
      result: figures.Flatpack / figures["bare client"],
      target: 1.5,
      unit: "×",
    };
  }
}
