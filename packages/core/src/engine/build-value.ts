import { BadValue, type Problem, type ProblemOptions } from "../errors/problem.ts";
import { readValue } from "../fields/read-value.ts";
import type { ValueType } from "../fields/spec.ts";
import { refuse } from "../values/refusal.ts";
import type { Load } from "./load.ts";
import type { Hit, Node } from "./node.ts";
import { fail, locate, refuseValue } from "./problems.ts";
import { safeCause, scrub } from "./scrub.ts";

function textOf({ entry, json }: Hit, { name }: ValueType): string {
  if (json === undefined) return entry.value;
  if (name === "json") return json;
  const isScalar = json !== "null" && (name === "custom" || !/^[[{]/.test(json));
  return isScalar ? entry.value : refuse("is not a single value");
}

/** A source's problem with one key, under the field's key and the name that the operator types. */
function adopt(load: Load, node: Node, hit: Hit, failure: Problem): Problem {
  const type = failure.constructor as new (reason: string, options: ProblemOptions) => Problem;
  const { origin = hit.source?.name, variable = "", reason, cause } = failure;
  // Middleware names the key as it saw it, which may be with or without the prefix.
  const prefix = hit.source?.view.prefix ?? "";
  const hasPrefix = variable !== hit.key.asEnv() && variable.startsWith(prefix);
  return new type(scrub(load, reason), {
    ...failure,
    key: node.key,
    variable: hasPrefix ? variable : prefix + variable,
    origin,
    cause: safeCause(load, cause),
  });
}

/** Whether the answer can be used. Reports it if not, and passes on its warning. */
export function accept(load: Load, node: Node, hit: Hit): boolean {
  const { failure, entry } = hit;
  if (entry.warning)
    load.warnings.push(new BadValue(scrub(load, entry.warning), locate(load, node)));
  // Only the engine sees the final value, and so a decrypting middleware that is absent or misplaced.
  if (node.secret && !node.options.raw && !hit.place && /^\s*kms:[\w+/\s]{60}/.test(entry.value)) {
    const reason = "is still encrypted: wrap the whole source in kmsDecrypt()";
    load.warnings.push(new BadValue(reason, locate(load, node)));
  }
  if (failure === true) fail(node);
  else if (failure) fail(node, adopt(load, node, hit, failure));
  return !failure;
}

export function useDefault(node: Node): void {
  node.state = node.options.default === undefined ? "missing" : "loaded";
}

export function buildValue(load: Load, node: Node): void {
  const { hit, options } = node;
  if (!hit) {
    useDefault(node);
    return;
  }
  const type = node.spec.type as ValueType;
  node.value = undefined;
  if (!accept(load, node, hit)) return;
  try {
    node.value = readValue(textOf(hit, type), type, options);
    node.state = "loaded";
  } catch (error) {
    refuseValue(load, node, error);
  }
}
