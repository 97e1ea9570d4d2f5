import { holds } from "../check.ts";
import type { Contender } from "../contender.ts";
import { dotenvText } from "../dotenv-text.ts";
import { measureAllocation, measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";

/** Declares `unmarshaller`, over as many variables as `size`, and `fields`, with as many fields. */
function prelude(size: number, prefix: string): string {
  return `import { ConfigError, int, map, Unmarshaller } from "@flatpack/core";
    import { envGetter } from "@flatpack/env";
    const record = (prefix, value) =>
      Object.fromEntries(Array.from({ length: ${size} }, (_, n) => [prefix + n, value()]));
    const unmarshaller = new Unmarshaller(envGetter({ env: record("${prefix}", () => "1") }));
    const fields = record("setting", int);`;
}

const WORKS: Record<string, (size: number) => Contender> = {
  fields: (size) => ({
    code: `${prelude(size, "SETTING")}
      export const load = () => unmarshaller.unmarshalSync(fields);`,
    check: holds(Array(size).fill(1)),
  }),
  "fields, all missing among as many other keys": (size) => ({
    code: `${prelude(size, "OTHER")}
      export function load() {
        try {
          unmarshaller.unmarshalSync(fields);
        } catch (error) {
          if (error instanceof ConfigError) return error.message.split(" ")[0];
        }
      }`,
    check: holds([String(size)]),
  }),
  "keys in a map": (size) => ({
    code: `${prelude(size, "LIMITS_N")}
      export const load = () => unmarshaller.unmarshalSync({ limits: map(int()) });`,
    check: holds(Array(size).fill(1)),
  }),
  "lines in a .env file": (size) => ({
    code: `import { int, Unmarshaller } from "@flatpack/core";
      import { dotenvGetter } from "@flatpack/dotenv";
      const unmarshaller = new Unmarshaller(dotenvGetter());
      export const load = () => unmarshaller.unmarshalSync({ service: { 0: { port: int() } } });`,
    files: { ".env": dotenvText(size) },
    check: holds([1024]),
  }),
};

/** Whether ten times the input costs about ten times as much. */
export async function* scaling(options: Options): AsyncGenerator<Row> {
  for (const [name, work] of Object.entries(WORKS)) {
    const sizes = { "500:": work(500), "5,000:": work(5000) };
    for (const [what, figures, unit, scale] of [
      ["Time", await measureWarm(sizes, options), "ms", 1],
      ["Memory", await measureAllocation(sizes), "MB", 1e-6],
    ] as const) {
      yield {
        work: `${what} for 10 times the ${name}`,
        figures: listFigures(figures, unit, scale),
        result: figures["5,000:"] / figures["500:"],
        target: 12,
        unit: "×",
      };
    }
  }
}
