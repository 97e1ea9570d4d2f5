import { type Awaitable, andThen, isPromise } from "../contracts/awaitable.ts";
import { find } from "./find.ts";
import type { Inherited, Load } from "./load.ts";
import { shareOut } from "./members.ts";
import { type Hit, isWrapper, type Node, unwrap } from "./node.ts";
import { readItems } from "./read-items.ts";

/** Reads a group's fields at once. `shares` are the members of the JSON that it was given as. */
function readFields(
  load: Load,
  node: Node,
  inherited: Inherited,
  shares?: Map<Node, Hit>,
): Awaitable<unknown> {
  let pending: PromiseLike<unknown>[] | undefined;
  for (const child of node.children) {
    const field = unwrap(child);
    const own = shares ? { ...inherited, member: shares.get(field) } : inherited;
    const isEmbedded = shares && field.kind === "group" && field.key === node.key;
    const result = isEmbedded ? readFields(load, field, own, shares) : read(load, field, own);
    if (isPromise(result)) {
      pending ??= [];
      pending.push(result);
    }
  }
  return pending && Promise.all(pending);
}

/** The second stage: finds the winning text of every field, and the items of lists and maps. */
export function read(
  load: Load,
  node: Node,
  inherited: Inherited,
  isPartial = false,
): Awaitable<unknown> {
  if (isWrapper(node)) return read(load, unwrap(node), inherited, isPartial);
  const { kind } = node;
  if (kind === "ignore") return undefined;
  if (kind === "group" || kind === "hook") {
    node.hit = inherited.member;
    if (kind === "hook") return load.runHook(load, node, inherited);
    return readFields(load, node, inherited, node.hit && shareOut(load, node, !isPartial));
  }
  return andThen(find(load, node, inherited), (hit) => {
    node.hit = hit;
    node.member = inherited.member;
    return kind !== "value" && readItems(load, node, inherited, read);
  });
}
