import { placeholder } from "../fields/placeholder.ts";
import { bound, checkCount, readValue, spell } from "../fields/read-value.ts";
import { Refusal } from "../values/refusal.ts";
import { copyDefault } from "./copy.ts";
import type { Node } from "./node.ts";

/** The types that not every value of their TypeScript type fits. */
const CHECKED = ["int", "port", "bytes", "oneOf"];

function checkValue({ spec: { type }, options }: Node, value: unknown): void {
  if (type && (CHECKED.includes(type.name) || (options.min ?? options.max) !== undefined)) {
    readValue(spell(value, type) as string, type, options);
  }
}

function defaultOf(node: Node): unknown {
  const { spec, options, scope, template } = node;
  const { type } = spec;
  const given = options.default;
  // An empty default stands for "not set", whatever the field demands of a real value.
  if (given === undefined || (given === "" && type?.name === "string")) return given;
  if (typeof given === "string") {
    if (type) return readValue(given, type, options);
    const field = placeholder({ ...spec, options: { ...options, default: undefined } });
    return scope.parse(given, field);
  }
  if (template) {
    const items = Object.values(given as object);
    checkCount(items.length, options, "items");
    for (const item of items) checkValue(template, item);
  } else checkValue(node, given);
  return copyDefault(given);
}

/** Sets the default of a value, list or map. Returns what is wrong with its options, if anything. */
export function prepareDefault(node: Node): string | undefined {
  const { spec, options } = node;
  if (options.default === undefined && !options.min && !options.max) return undefined;
  let option = "min or max";
  try {
    if (spec.type && options.min) bound(options.min, spec.type, options);
    if (spec.type && options.max) bound(options.max, spec.type, options);
    option = "default";
    node.value = defaultOf(node);
    return undefined;
  } catch (error) {
    // Any other error may quote the default, which may be secret.
    return `has a ${option} that ${error instanceof Refusal ? error.message : "it cannot parse"}`;
  }
}
