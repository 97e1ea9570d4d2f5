import { ConfigError, type Problem, Unmarshaller } from "@flatpack/core";
import { importWarnings } from "../module/early-load.ts";
import { loadModule } from "../module/load-module.ts";
import type { Outcome } from "../outcome.ts";
import { sourceFor } from "../sources/source-for.ts";
import { json } from "../text/json.ts";
import { paintFor } from "../text/paint.ts";
import { report } from "../text/report.ts";
import type { LoadOptions } from "./load-options.ts";

/** Loads the configuration exactly as the app would, and reports every problem. */
export async function check(path: string, options: LoadOptions): Promise<Outcome> {
  const warnings: string[] = [];
  let problems: readonly Problem[] = [];
  try {
    const module = await loadModule(path);
    await new Unmarshaller(await sourceFor(module, options.sources), {
      strict: options.strict,
      onWarning: (warning) => warnings.push(warning),
    }).unmarshal(module.shape);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    problems = error.errors;
    warnings.push(...importWarnings(error));
  }
  const ok = !problems.length;
  const code = ok ? 0 : 1;
  if (options.json) return { code, stdout: json({ ok, problems, warnings }) };
  return {
    code,
    stdout: ok ? `${paintFor(process.stdout)("green", "The configuration is valid.")}\n` : "",
    stderr: report(problems, warnings, paintFor(process.stderr)),
  };
}
