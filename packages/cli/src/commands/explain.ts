import { ConfigError, type Explanation, Unmarshaller } from "@flatpack/core";
import { loadModule } from "../module/load-module.ts";
import { failureOf } from "../module/own-load.ts";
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
  { sources, strict, ...options }: LoadOptions,
): Promise<Outcome> {
  let explanation: Explanation;
  try {
    const module = await loadModule(path);
    const source = await sourceFor(module, sources);
    explanation = await new Unmarshaller(source, { strict }).explain(module.shape);
    // As in `check`: a table of good values would not be the app's.
    if (module.ownFailure && !sources.length && !explanation.problems.length)
      throw module.ownFailure;
    if (key !== undefined) explanation = selectKey(explanation, key, source, module.fields);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    explanation = { fields: [], ...failureOf(error), unused: [] };
  }
  const ok = !explanation.problems.length && !explanation.omitted;
  const stdout = options.json
    ? json({ ok, ...explanation })
    : explanationTable(explanation, paintFor(process.stdout), key !== undefined);
  return { code: ok ? 0 : 1, stdout };
}
