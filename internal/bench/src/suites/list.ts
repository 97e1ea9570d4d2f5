import { holds } from "../check.ts";
import { measureCold } from "../measure.ts";
import type { Options } from "../options.ts";
import type { Row } from "../row.ts";

const ITEMS = 500_000;

/** One very long list, in a new process with a small heap. */
export async function* list(options: Options): AsyncGenerator<Row> {
  const digits = Array.from({ length: ITEMS }, (_, n) => n % 10);
  const Flatpack = {
    code: `import { int, list, Unmarshaller } from "@flatpack/core";
      import { dotenvGetter } from "@flatpack/dotenv";
      export function load() {
        const { digits } = new Unmarshaller(dotenvGetter()).unmarshalSync({ digits: list(int()) });
        return [digits.length, digits.every((digit, n) => digit === n % 10)];
      }`,
    files: { ".env": `DIGITS=${digits}\n` },
    flags: ["--max-old-space-size=128"],
    check: holds([ITEMS, true]),
  };
  let result: Row["result"];
  try {
    // A quick run's five processes are enough for work this long.
    result = measureCold({ Flatpack }, "mjs", { ...options, quick: true }).Flatpack / 1000;
  } catch (error) {
    if (!String(error).includes("heap out of memory")) throw error;
    result = "out of memory";
  }
  yield {
    work: "A 1 MB list of 500,000 integers, in a 128 MB heap",
    figures: "From a .env file, the import included",
    result,
    target: 1,
    unit: " s",
  };
}
