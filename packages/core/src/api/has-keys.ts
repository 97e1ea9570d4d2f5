import type { Getter } from "../contracts/getter.ts";
import { Key } from "../contracts/key.ts";
import type { KeyCheck } from "../contracts/reader.ts";
import { ConfigError } from "../errors/config-error.ts";
import { Load } from "../load/load.ts";
import { Deadline } from "../lookup/deadline.ts";
import { PEEK } from "../lookup/sources.ts";
import { sourceProblems } from "../report/collect.ts";

/**
 * Says which keys are unset, on one snapshot and without decrypting anything. Rejects with a
 * `ConfigError` if a source fails or takes more than ten seconds.
 */
export async function hasKeys(getter: Getter, keys: readonly (Key | string)[]): Promise<KeyCheck> {
  const wanted = keys.map((key) => (typeof key === "string" ? new Key(key.split(".")) : key));
  const load = new Load(new Deadline(undefined, false));
  const { sources } = load;
  await sources.open(getter, { warn() {}, hint() {} });
  const query = { ...PEEK, listed: false };
  const answers = await Promise.all(
    wanted.map((key) =>
      Promise.all(sources.list.map((source) => sources.get(source, { key }, query))),
    ),
  );
  load.deadline.end();
  if (sources.hasFailed) throw new ConfigError(sourceProblems(load));
  const missing = wanted.filter((_, at) => !answers[at]?.some(Boolean));
  return { ok: !missing.length, missing };
}
