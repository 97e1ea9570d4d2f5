import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { BadValue, Invalid, Missing } from "../errors/problem.ts";
import type { TransformContext } from "../fields/spec.ts";
import { hasWithheld, isWithheld, shown } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { isSet, type Node, unwrap } from "./node.ts";
import { callHook, fail, locate, refuseHook, refuseValue } from "./problems.ts";
import { scrubbedMessage } from "./scrub.ts";

/** Finds fields, with their wrappers, by their path, as far as it leads. */
function pathFinder(root: Node): (path: readonly (string | number)[]) => Node {
  const indexes = new Map<Node, Map<string, Node>>();
  return (path) => {
    let found = root;
    for (const step of path) {
      const node = unwrap(found);
      const index =
        indexes.get(node) ?? new Map(node.children.map((child) => [child.property, child]));
      indexes.set(node, index);
      const child = node.kind !== "hook" && index.get(String(step));
      if (!child) break;
      found = child;
    }
    return found;
  };
}

/** Runs a `transform` on what its inner field loaded. */
export function runTransform(load: Load, node: Node, inner: Node): Awaitable<unknown> {
  const complete = inner.state === "loaded";
  const nodeAt = pathFinder(inner);
  const rejected = new Set<Node>();
  const context: TransformContext = {
    complete,
    reject(path, message, safeMessage) {
      const outer = nodeAt(path);
      const field = unwrap(outer);
      node.state = "failed";
      // What was refused already is not reported twice.
      const hasFailed = [outer, field].some(({ state }) => state && state !== "loaded");
      if (hasFailed && !rejected.has(field)) return;
      const isUnset =
        field.kind !== "group" && !isSet(field) && field.options.default === undefined;
      if (isUnset && !message) {
        field.state = "missing";
        return;
      }
      rejected.add(field);
      const text = hasWithheld(field) ? safeMessage : message;
      const detail = text ? scrubbedMessage(load, text) : "";
      const subject = field.hit ? `${shown(field, field.hit)} ` : "";
      const reason = `${subject}is not ${isUnset ? "set" : "valid"}${detail && ": "}${detail}`;
      const place = locate(load, field);
      if (field.kind === "group") fail(field, new Invalid(detail || reason, place));
      else fail(field, new (isUnset ? Missing : BadValue)(reason, place));
    },
  };
  const field = unwrap(inner);
  const result = callHook(
    load,
    node,
    "transform",
    () => node.spec.run?.(inner.value as never, context),
    (error) => {
      node.state = "failed";
      if (!complete) return;
      // As with a custom parser, the message may quote any part of a withheld value.
      if (field.secret || (field.kind !== "group" && isWithheld(field)))
        refuseValue(load, field, error);
      else refuseHook(load, node, error);
    },
  );
  return andThen(result, (value) => {
    node.value = node.state === "loaded" ? value : undefined;
  });
}
