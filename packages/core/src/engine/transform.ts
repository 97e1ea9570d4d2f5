import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { BadValue, Invalid } from "../errors/problem.ts";
import type { TransformContext } from "../fields/spec.ts";
import { hasWithheld, isWithheld, scrubbedMessage, shown } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { isSet, type Node, unwrap } from "./node.ts";
import { callHook, fail, locate, refuseHook, refuseValue } from "./problems.ts";

/** Finds fields by their path, as far as it leads. */
function pathFinder(root: Node): (path: readonly (string | number)[]) => Node {
  const indexes = new Map<Node, Map<string, Node>>();
  return (path) => {
    let node = unwrap(root);
    for (const step of path) {
      const index =
        indexes.get(node) ?? new Map(node.children.map((child) => [child.property, child]));
      indexes.set(node, index);
      const child = node.kind !== "hook" && index.get(String(step));
      if (!child) break;
      node = unwrap(child);
    }
    return node;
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
      const field = nodeAt(path);
      node.state = "failed";
      // What the engine refused already is not reported twice.
      if ((field.state ?? "loaded") !== "loaded" && !rejected.has(field)) return;
      if (field.kind !== "group" && !isSet(field) && field.options.default === undefined) {
        field.state = "missing";
        return;
      }
      rejected.add(field);
      const text = hasWithheld(field) ? safeMessage : message;
      const detail = text ? scrubbedMessage(load, text) : "";
      const subject = field.hit ? `${shown(field, field.hit)} ` : "";
      const reason = `${subject}is not valid${detail && ": "}${detail}`;
      const place = locate(load, field);
      fail(
        field,
        field.kind === "group" ? new Invalid(detail || reason, place) : new BadValue(reason, place),
      );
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
      if (field.kind === "value" && isWithheld(field)) refuseValue(load, field, error);
      else refuseHook(load, node, error);
    },
  );
  return andThen(result, (value) => {
    node.value = node.state === "loaded" ? value : undefined;
  });
}
