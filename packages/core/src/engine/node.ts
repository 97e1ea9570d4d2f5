import type { Entry } from "../contracts/getter.ts";
import type { Key } from "../contracts/key.ts";
import type { Problem } from "../errors/problem.ts";
import type { AnyOptions } from "../fields/options.ts";
import type { Spec } from "../fields/spec.ts";
import type { Source } from "./source.ts";

/** What a source answered for one name, or one member of such an answer. */
export interface Hit {
  entry: Entry;
  /** The name that was asked for. */
  key: Key;
  /** Absent in `parse`. */
  source?: Source;
  /** The read failed: for this key alone, or (`true`) with its whole source. */
  failure?: Problem | true;
  /** For a member: its place in the whole, such as `[1].host`. */
  place?: string;
  /** For a member of JSON: its text there. */
  json?: string;
}

/** What the fields of one reflected shape share. */
export interface Scope {
  /** Who reads each name. */
  owners: Map<string, Node>;
  faults: Problem[];
  /** Converts the text default of a list or map, which takes the later stages. */
  parse(text: string, field: unknown): unknown;
}

/** One field of a shape. Each load reflects a new tree, which the stages then fill in. */
export class Node {
  kind: Spec["kind"] | "hook";
  readonly spec: Spec;
  readonly scope: Scope;
  /** The field's own options, under those of the wrappers around it. */
  options: AnyOptions;
  key: Key;
  /** The names to read, the preferred first. */
  names: Key[];
  /** Its name or index in its parent. */
  property = "";
  secret: boolean;
  /** The fields of a group, the inside of a wrapper, the items found, or what a hook read. */
  children: Node[] = [];
  /** For a list or map: an item that is never read, to show what items look like. */
  template: Node | undefined;
  /** The default; then, once built, the result. A group's object is here from the start. */
  value: unknown;
  /** The `impliedDefault` of the `optional()` around it, once that has been built as unset. */
  implied: unknown;
  /** A hook asked for its own class here, and `validate()` is left to the hook's object. */
  isHookBody = false;
  /** The winning answer. */
  hit: Hit | undefined;
  /** Its part of a whole value, which wins unless a key of its own is set. */
  member: Hit | undefined;
  /** The answers that lost, where a report needs them. */
  overrode: Hit[] | undefined;
  /** What the read stage could not do, held until the field proves to be needed. */
  errors: unknown[] | undefined;
  /** Stays `undefined` for a field that is absent, such as one in an unset optional group. */
  state: "loaded" | "failed" | "missing" | undefined;
  problems: Problem[] | undefined;

  constructor(spec: Spec, scope: Scope, key: Key, names: Key[], secret: boolean) {
    this.kind = spec.kind;
    this.spec = spec;
    this.scope = scope;
    this.options = spec.options;
    this.key = key;
    this.names = names;
    this.secret = secret;
  }
}

export function isWrapper({ kind }: Node): boolean {
  return kind === "optional" || kind === "secret" || kind === "transform";
}

/** The field inside any wrappers. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.children[0] as Node) : node;
}

/** The node and everything under it. */
export function descendants(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) descendants(child, found);
  return found;
}

/** The fields that have a name of their own: values, lists, maps and groups with a hook. */
export function settings(node: Node, found: Node[] = []): Node[] {
  if (node.kind === "group" || isWrapper(node)) {
    for (const child of node.children) settings(child, found);
  } else if (node.kind !== "ignore") found.push(node);
  return found;
}

/** Whether any source sets the field, or a field under it. */
export function isSet({ hit, children, template, errors }: Node): boolean {
  return !!(hit || (template && errors)) || children.some(isSet);
}

/** Whether the field is a secret or its items hold one. */
export function holdsSecret(node: Node): boolean {
  return node.secret || (!!node.template && settings(node.template).some(holdsSecret));
}
