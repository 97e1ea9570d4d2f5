import type { Key } from "../contracts/key.ts";
import { descendants, type Node, settings } from "../engine/node.ts";
import { format } from "./format.ts";

const recorded = new WeakMap<Node, unknown>();

/** Notes a value as it was read, since a hook may change it and hide a difference. */
export function record(node: Node): void {
  if (node.state === "loaded") recorded.set(node, print(node));
}

function hasValidate({ kind, value }: Node): boolean {
  return kind === "group" && "validate" in Object(value);
}

function print(node: Node): unknown {
  if (recorded.has(node)) return recorded.get(node);
  const { state, value, implied, hit, children } = node;
  const isIntact = !state || !descendants(node).some(hasValidate);
  const text = isIntact ? format(node, state ? value : implied) : undefined;
  if (text !== undefined || !state) return text;
  // A value with no way back to text is compared by what it was made from.
  if (node.kind !== "value") return children.map((child) => [child.property, print(child)]);
  return typeof value === "object" || typeof value === "function"
    ? hit?.entry.value
    : String(value);
}

/** Each setting's value in a form that can be compared, by name. It holds secrets in the clear. */
export type Fingerprint = Map<string, { key: Key; text: string | undefined }>;

export function fingerprint(root: Node): Fingerprint {
  const flatten = (node: Node): Node[] =>
    settings(node).flatMap((field) =>
      field.kind === "hook" && field.state ? field.children.flatMap(flatten) : field,
    );
  const prints: Fingerprint = new Map();
  for (const node of flatten(root)) {
    const name = node.key.asEnv();
    // A hook may read one key twice, as different types.
    const text = (prints.get(name)?.text ?? "") + (JSON.stringify(print(node)) ?? "");
    prints.set(name, { key: node.key, text: text || undefined });
  }
  return prints;
}

export function changedKeys(before: Fingerprint, after: Fingerprint): Key[] {
  return [...new Map([...before, ...after])]
    .filter(([name]) => before.get(name)?.text !== after.get(name)?.text)
    .map(([, { key }]) => key);
}
