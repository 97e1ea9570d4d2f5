import { ConfigError, Unmarshaller } from "@flatpack/core";
import type { Findings } from "../findings.ts";
import { loadModule } from "../module/load-module.ts";
import { failureOf } from "../module/own-load.ts";
import type { Outcome } from "../outcome.ts";
import { sourceFor } from "../sources/source-for.ts";
import { json } from "../text/json.ts";
import { paintFor } from "../text/paint.ts";
import { report } from "../text/report.ts";
import type { LoadOptions } from "./load-options.ts";

async function load(path: string, { sources, strict }: LoadOptions): Promise<Findings> {
  const warnings: string[] = [];
  try {
    const module = await loadModule(path);
    await new Unmarshaller(await sourceFor(module, sources), {
      strict,
      onWarning: (warning) => warnings.push(warning),
    }).unmarshal(module.shape);
    // The app may read another source than the command knows of, and then it would not start.
    if (module.ownFailure && !sources.length) throw module.ownFailure;
    return { problems: [], warnings };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const failure = failureOf(error);
    return { ...failure, warnings: [...warnings, ...failure.warnings] };
  }
}

/** Loads the configuration exactly as the app would, and reports every problem. */
export async function check(path: string, options: LoadOptions): Promise<Outcome> {
  const findings = await load(path, options);
  const ok = !findings.problems.length && !findings.omitted;
  const code = ok ? 0 : 1;
  if (options.json) return { code, stdout: json({ ok, ...findings }) };
  return {
    code,
    stdout: ok ? `${paintFor(process.stdout)("green", "The configuration is valid.")}\n` : "",
    stderr: report(findings, paintFor(process.stderr)),
  };
}
