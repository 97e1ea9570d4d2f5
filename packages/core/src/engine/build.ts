import { type Awaitable, andThen, isPromise } from "../contracts/awaitable.ts";
import { NoReflection } from "../errors/problem.ts";
import { specOf } from "../fields/placeholder.ts";
import { checkCount } from "../fields/read-value.ts";
import { Secret } from "../fields/secret.ts";
import { refuse } from "../values/refusal.ts";
import { accept, buildValue, useDefault } from "./build-value.ts";
import { childKey } from "./child-key.ts";
import { put } from "./copy.ts";
import type { Load } from "./load.ts";
import { isSet, type Node, unwrap } from "./node.ts";
import { callHook, fail, refuseHook, refuseValue } from "./problems.ts";
import { runTransform } from "./transform.ts";

/** Builds the children one after another, so that hooks run in the order of declaration. */
function buildChildren(load: Load, node: Node, from = 0): Awaitable<unknown> {
  const { children } = node;
  for (let index = from; index < children.length; index++) {
    const result = build(load, children[index] as Node);
    if (isPromise(result)) return result.then(() => buildChildren(load, node, index + 1));
  }
  node.state ??= children.every((child) => child.state === "loaded") ? "loaded" : "failed";
  return undefined;
}

/** The last stage. A group whose own fields loaded is validated even if an inner one was refused. */
function validate(load: Load, node: Node): Awaitable<unknown> {
  const target = node.value as { validate?: unknown };
  const hook = target.validate;
  if (node.state !== "loaded" || typeof hook !== "function" || load.sources.hasFailed) return;
  const refused = (error: unknown): void => {
    refuseHook(load, node, error);
    node.state = "loaded";
  };
  return andThen(
    callHook(load, node, "validate", () => hook.call(target), refused),
    (result) => result instanceof Error && refused(result),
  );
}

/** Reports what the read stage could not split. Returns whether there was anything. */
function reportUnsplit(load: Load, node: Node): boolean {
  for (const error of node.errors ?? []) refuseValue(load, node, error);
  return !!node.errors;
}

function buildGroup(load: Load, node: Node): Awaitable<unknown> {
  if (reportUnsplit(load, node)) {
    // A partial transform must not see its placeholders.
    node.value = undefined;
    return undefined;
  }
  return andThen(buildChildren(load, node), () => {
    for (const { property, value } of node.children) put(node.value as object, property, value);
    return !node.isHookBody && validate(load, node);
  });
}

function buildHook(load: Load, node: Node): Awaitable<unknown> {
  node.state = "loaded";
  for (const error of node.errors ?? []) refuseHook(load, node, error);
  const target = node.value as object;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
    const spec = specOf(value);
    if (spec?.kind === "ignore") put(target, name, spec.item);
    else if (spec && !node.errors) {
      const key = childKey(node.key, name);
      fail(node, new NoReflection("is still a placeholder: unmarshalFrom() must set it", { key }));
    }
  }
  return validate(load, node);
}

/** Whether an item is set by a key other than one that only supplies another item's value. */
function isPresent(node: Node): boolean {
  const { hit, children } = node;
  if (hit) return !!hit.place || !hit.source?.lent?.has(hit.key.asEnv());
  return children.length ? children.some(isPresent) : isSet(node);
}

function buildCollection(load: Load, node: Node): Awaitable<unknown> {
  const { hit, kind } = node;
  const items = node.children.filter(isPresent);
  node.children = items;
  if (!hit && !items.length && !node.errors) return useDefault(node);
  node.value = undefined;
  if ((hit && !accept(load, node, hit)) || reportUnsplit(load, node)) return undefined;
  try {
    if (kind === "list") {
      items.sort((a, b) => Number(a.property) - Number(b.property));
      const gap = items.findIndex((item, index) => item.property !== String(index));
      if (gap >= 0) refuse(`has a gap: item ${items[gap]?.property} is set, but not item ${gap}`);
    }
    checkCount(items.length, node.options, "items");
  } catch (error) {
    if (load.sources.hasFailed) fail(node);
    else refuseValue(load, node, error);
  }
  return andThen(buildChildren(load, node), () => {
    node.value =
      kind === "list"
        ? items.map((item) => item.value)
        : Object.fromEntries(items.map((item) => [item.property, item.value]));
  });
}

function buildWrapper(load: Load, node: Node): Awaitable<unknown> {
  const inner = node.children[0] as Node;
  if (node.kind === "optional" && !isSet(inner)) {
    node.state = "loaded";
    unwrap(inner).implied = node.spec.options.impliedDefault;
    return undefined;
  }
  return andThen(buildChildren(load, node), () => {
    const isLoaded = node.state === "loaded";
    if (node.kind === "transform") {
      const mayRun = (isLoaded || node.spec.options.partial) && !load.sources.hasFailed;
      if (mayRun) return runTransform(load, node, inner);
      node.state = "failed";
    } else if (node.kind === "optional") node.value = inner.value;
    else if (isLoaded) node.value = new Secret(inner.value);
    return undefined;
  });
}

/** The third stage: parses each text and puts the values together, innermost first. */
export function build(load: Load, node: Node): Awaitable<unknown> {
  switch (node.kind) {
    case "value":
      buildValue(load, node);
      return load.observe?.(node);
    case "group":
      return buildGroup(load, node);
    case "hook":
      return buildHook(load, node);
    case "list":
    case "map":
      return andThen(buildCollection(load, node), () => load.observe?.(node));
    case "ignore":
      node.state = "loaded";
      return undefined;
    default:
      return buildWrapper(load, node);
  }
}
