import { ConfigError, type Explanation, Unmarshaller } from "@flatpack/core";
import { importWarnings } from "../module/early-load.ts";
import { loadModule } from "../module/load-module.ts";
import type { Outcome } from "../outcome.ts";
import { sourceFor } from "../sources/source-for.ts";
import { json } from "../text/json.ts";
import { paintFor } from "../text/paint.ts";
import { explanationTable } from "./explanation-table.ts";
import type { LoadOptions } from "./load-options.ts";
import { selectKey } from "./select-key.ts";

/** Shows each value, where it came from and what it overrode; with `key`, only that part. */
export async function explain(
  path: string,
  key: string | undefined,
  options: LoadOptions,
): Promise<Outcome> {
  let explanation: Explanation;
  try {
    const module = await loadModule(path);
    const source = await sourceFor(module, options.sources);
    explanation = await new Unmarshaller(source, { strict: options.strict }).explain(module.shape);
    if (key !== undefined) explanation = selectKey(explanation, key, source);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const warnings = importWarnings(error);
    explanation = { fields: [], problems: [...error.errors], warnings, unused: [] };
  }
  const ok = !explanation.problems.length;
  const stdout = options.json
    ? json({ ok, ...explanation })
    : explanationTable(explanation, paintFor(process.stdout), key !== undefined);
  return { code: ok ? 0 : 1, stdout };
}
