import { deepStrictEqual } from "node:assert";
import { parse } from "dotenv";
import type { Contender } from "../contender.ts";
import { dotenvText } from "../dotenv-text.ts";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";

/** Parsing a .env file's bytes. */
export async function* dotenv(options: Options): AsyncGenerator<Row> {
  const text = dotenvText(1000);
  const parser = (imports: string, load: string): Contender => ({
    code: `import { readFileSync } from "node:fs";
      import ${imports};
      const bytes = readFileSync(".env");
      export const load = () => ${load};`,
    files: { ".env": text },
    check: (result) => deepStrictEqual(result, { ...parse(text) }),
  });
  const figures = await measureWarm(
    {
      Flatpack: parser('{ parseDotenv } from "@flatpack/dotenv"', "parseDotenv(bytes).values"),
      dotenv: parser('dotenv from "dotenv"', "dotenv.parse(bytes)"),
      "dotenv with `fast`": parser('dotenv from "dotenv"', "dotenv.parse(bytes, { fast: true })"),
    },
    options,
  );
  yield {
    work: "Parse a 1,000-line .env, to dotenv's default parser",
    figures: listFigures(figures, "µs", 1000),
    result: figures.Flatpack / figures.dotenv,
    target: 1,
    unit: "×",
  };
}
