import { deepStrictEqual } from "node:assert";
import { parseDotenv } from "@flatpack/dotenv";
import { parse } from "dotenv";
import { dotenvText } from "../dotenv-text.ts";
import { interleave, time } from "../measure.ts";
import { listFigures, type Row } from "../row.ts";

export async function* dotenv(): AsyncGenerator<Row> {
  const bytes = Buffer.from(dotenvText(1000));
  deepStrictEqual({ ...parseDotenv(bytes).values }, { ...parse(bytes) });
  const figures = await interleave(51, {
    Flatpack: () => time(() => parseDotenv(bytes), 20),
    dotenv: () => time(() => parse(bytes), 20),
  });
  yield {
    work: "Parse a 1,000-line .env, to dotenv",
    figures: listFigures(figures, "µs", 1000),
    result: figures.Flatpack / figures.dotenv,
    target: 1,
    unit: "×",
  };
}
