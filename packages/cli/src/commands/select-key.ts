import {
  type Explanation,
  type FieldExplanation,
  type FieldInfo,
  type Getter,
  Key,
} from "@flatpack/core";
import { layersOf } from "@flatpack/traverse";
import { naming } from "../module/naming.ts";
import { settings } from "../module/settings.ts";
import { UsageError } from "../usage-error.ts";

function asEnv(name: string): string {
  return new Key([name]).asEnv().replace(/_$/, "");
}

function isWithin(name: string, group: string): boolean {
  return `${name}_`.startsWith(`${group}_`);
}

/** The part of an explanation about one setting or group, by any of its names in any spelling. */
export function selectKey(
  whole: Explanation,
  key: string,
  source: Getter,
  declared: FieldInfo[],
): Explanation {
  const typed = asEnv(key);
  const wanted = layersOf(source).map(({ prefix = "" }) =>
    typed.startsWith(prefix) ? typed.slice(prefix.length) : typed,
  );
  const isWanted = (name: string): boolean =>
    [typed, ...wanted].some((group) => isWithin(asEnv(name), group));

  const isMeant = ({ key, name, path, aliases, env = [], formerly = [] }: FieldInfo): boolean =>
    [key.asEnv(), name, path, ...aliases, ...env, ...formerly].some(isWanted);

  const pick = (field: FieldExplanation): FieldExplanation[] =>
    isMeant(field) ? [field] : (field.items ?? []).flatMap(pick);
  const fields = whole.fields.flatMap(pick);
  const unused = whole.unused.filter(({ variable = "" }) => isWanted(variable));

  // A failed source, or a refusal by a group around the setting, concerns the setting too.
  const names = fields.map((field) => field.key.asEnv());
  const problems = whole.problems.filter((problem) => {
    const name = asEnv(problem.key?.asEnv() ?? "");
    return (
      !name || isWanted(name) || names.some((own) => isWithin(own, name) || isWithin(name, own))
    );
  });
  if (!fields.length && !unused.length && !problems.some((problem) => problem.key?.asEnv())) {
    const when = settings(declared, naming(source, false)).find(({ field }) =>
      isMeant(field),
    )?.when;
    if (when) throw new UsageError(`"${key}" is read only if ${when}`);
    throw new UsageError(`"${key}" is not a setting; run explain with no key to list them`);
  }
  // Problems that were only counted may be about the setting, so `omitted` stays.
  return { ...whole, fields, problems, unused };
}
