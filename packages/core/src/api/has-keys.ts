import type { Getter } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import type { KeyCheck } from "../contracts/reader.ts";
import { Deadline } from "../engine/deadline.ts";
import { plan, startLoad } from "../engine/pipeline.ts";
import { sourceProblems } from "../engine/report.ts";
import { PEEK } from "../engine/sources.ts";
import { ConfigError } from "../errors/config-error.ts";

/**
 * Says which keys are unset, on one snapshot and without decrypting anything. Rejects with a
 * `ConfigError` if a source fails or takes more than ten seconds.
 */
export async function hasKeys(getter: Getter, keys: readonly (Key | string)[]): Promise<KeyCheck> {
  const wanted = keys.map((key) => (typeof key === "string" ? new Key(key.split(".")) : key));
  const load = startLoad(plan({}), new Deadline(10_000, false));
  const { sources } = load;
  await sources.open(getter, () => {});
  const answers = await Promise.all(
    wanted.map((key) => Promise.all(sources.list.map((source) => sources.get(source, key, PEEK)))),
  );
  load.deadline.end();
  if (sources.hasFailed) throw new ConfigError(sourceProblems(load));
  const missing = wanted.filter((_, at) => !answers[at]?.some(Boolean));
  return { ok: !missing.length, missing };
}
