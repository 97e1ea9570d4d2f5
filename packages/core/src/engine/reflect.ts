import type { Key } from "../contracts/key.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import { BadType, NoReflection } from "../errors/problem.ts";
import { messageOf } from "../errors/redact.ts";
import type { AnyOptions } from "../fields/options.ts";
import { specOf } from "../fields/placeholder.ts";
import type { Spec } from "../fields/spec.ts";
import { childKey, ROOT } from "./child-key.ts";
import { classify, type Fault } from "./classify.ts";
import { copyMembers, isPlain } from "./copy.ts";
import { prepareDefault } from "./defaults.ts";
import { instantiate, type Twin, twinAt, twinOf } from "./instantiate.ts";
import { isWrapper, Node, type Scope } from "./node.ts";

interface Hooked {
  unmarshalFrom?: unknown;
}

/** Where a shape is loaded: at the root, as an item, or inside an `unmarshalFrom` hook. */
export interface Site {
  key: Key;
  names: Key[];
  secret: boolean;
  /** The object whose hook asks for the shape. If the shape has this hook too, it is walked. */
  hook?: Hooked;
}

interface Place extends Site {
  scope: Scope;
  /** The shapes around it, outermost first. */
  ancestors: unknown[];
  inItem?: boolean;
  twin?: Twin;
}

export const TOP: Site = { key: ROOT, names: [ROOT], secret: false };
const NOTHING: Spec = { kind: "ignore", options: {} };

function fault({ scope, key }: Node, { kind, reason: what }: Fault, cause?: unknown): void {
  const reason = key.path.length ? what : `the shape ${what}`;
  scope.faults.push(
    kind ? new BadType(reason, { key, kind, cause }) : new NoReflection(reason, { key }),
  );
}

/** Records who reads each name, which finds two fields with one name. */
function claim(node: Node): void {
  const { owners } = node.scope;
  const name = node.key.asEnv();
  const other = owners.get(name);
  if (other?.key.asEnv() === name) {
    const reason = `is the name of both ${other.key} and ${node.key}: rename one with { key }`;
    fault(node, { kind: "duplicate name", reason });
  }
  owners.set(name, node);
  for (const alias of node.names) {
    if (alias !== node.key && !owners.has(alias.asEnv())) owners.set(alias.asEnv(), node);
  }
}

/** The place inside a group or collection, or `undefined` if that is a cycle or too deep. */
function enter(node: Node, { ancestors, inItem }: Place, shape: unknown): Place | undefined {
  const { scope, key, names, secret } = node;
  if (ancestors.includes(shape)) {
    fault(node, { kind: "cycle", reason: "contains itself: wrap the reference in ignore()" });
  } else if (ancestors.length > MAX_DEPTH) {
    fault(node, { kind: "depth", reason: TOO_DEEP });
  } else return { scope, key, names, secret, ancestors: [...ancestors, shape], inItem };
  return undefined;
}

function visitGroup(node: Node, place: Place, twin: Twin | undefined): void {
  const shape = node.spec.item as object;
  const inside = enter(node, place, shape);
  if (!inside) return;
  let target: Hooked | undefined;
  try {
    target = instantiate(shape, twin);
  } catch (error) {
    const reason = `could not be constructed: ${messageOf(error)}`;
    fault(node, { kind: "constructor", reason }, error);
    return;
  }
  if (!target) {
    const reason =
      "has private fields or bound functions, so it cannot be copied: give its class, or create it in the enclosing class";
    fault(node, { kind: "instance", reason });
    return;
  }
  node.value = target;
  const { hook } = place;
  // A hook that is an arrow function is another function in each instance of its class.
  node.isHookBody =
    !!hook &&
    (target.unmarshalFrom === hook.unmarshalFrom ||
      (!isPlain(hook) && target.constructor === hook.constructor));
  if (typeof target.unmarshalFrom === "function" && !node.isHookBody) {
    node.kind = "hook";
    // No walk will copy what is nested in it, and the hook may write there.
    if (target !== shape && typeof shape !== "function") copyMembers(target);
    if (!node.scope.owners.has(node.key.asEnv())) node.scope.owners.set(node.key.asEnv(), node);
    return;
  }
  inside.twin = typeof shape === "function" ? twinOf(shape as new () => object) : twin;
  for (const name of Object.keys(target)) {
    const { value, writable } = Object.getOwnPropertyDescriptor(target, name) as PropertyDescriptor;
    const isAccessor = writable === undefined;
    if (isAccessor || (typeof value === "function" && !("~standard" in value))) continue;
    const child = visit(value, inside, name);
    if (!writable) fault(child, { reason: "cannot be written: it is frozen or read-only" });
    node.children.push(child);
  }
}

function visitCollection(node: Node, place: Place): void {
  const inside = enter(node, place, node.spec);
  if (!inside) return;
  const key = childKey(node.key, node.kind === "list" ? "0" : "NAME");
  const scope = { ...node.scope, owners: new Map() };
  node.template = visit(node.spec.item, { ...inside, scope, key, names: [key], inItem: true }, "");
}

function visitWrapper(node: Node, place: Place): void {
  const { kind, item } = node.spec;
  const inside = { ...place, secret: place.secret || kind === "secret" };
  const inner = visit(item, inside, node.property, node.options);
  node.children.push(inner);
  node.key = inner.key;
  if (kind === "secret" && !specOf(item) && isPlain(item)) {
    const reason =
      "gives secret() an object: write secret(string({ ... })) or secret(group({ ... }))";
    fault(node, { kind: "secret", reason });
  }
}

function name(node: Node, place: Place): void {
  const { key: segment = node.property, alias } = node.options;
  if (segment) {
    const key = childKey(place.key, segment);
    node.key = key;
    node.names = place.names.map((parent) =>
      parent === place.key ? key : childKey(parent, segment),
    );
  }
  if (!alias) return;
  node.names = [...node.names, ...[alias].flat().map((other) => childKey(ROOT, other))];
  if (place.inItem) {
    const reason = "has an alias, which would be one name for every item: use { key }";
    fault(node, { kind: "alias", reason });
  }
}

function visit(value: unknown, place: Place, property: string, outer?: AnyOptions): Node {
  const found = classify(value);
  const spec = "reason" in found ? NOTHING : found;
  const options = outer ? { ...spec.options, ...outer } : spec.options;
  if (outer?.alias && spec.options.alias) options.alias = [spec.options.alias, outer.alias].flat();
  // group() only adds options to what it holds, which may be a helper itself.
  if (spec.kind === "group" && spec.item !== value) {
    return visit(spec.item, place, property, options);
  }
  const node = new Node(spec, place.scope, place.key, place.names, place.secret);
  node.options = options;
  node.property = property;
  if (isWrapper(node)) {
    visitWrapper(node, place);
    return node;
  }
  name(node, place);
  if ("reason" in found) fault(node, found);
  else if (spec.kind === "ignore") node.value = spec.item;
  else if (spec.kind === "group") {
    visitGroup(node, place, place.twin && twinAt(place.twin, property));
  } else {
    const faults = node.scope.faults.length;
    if (spec.kind !== "value") visitCollection(node, place);
    const reason = faults === node.scope.faults.length && prepareDefault(node);
    if (reason) fault(node, { kind: "option", reason });
    claim(node);
  }
  return node;
}

/** The first stage: turns a shape into a tree of fields, with no I/O. Faults are in its `scope`. */
export function reflect(shape: unknown, site: Site, parse: Scope["parse"]): Node {
  const { key, names, secret, hook } = site;
  const scope: Scope = { owners: new Map(), faults: [], parse };
  return visit(shape, { scope, key, names, secret, hook, ancestors: [] }, "");
}
