import { type Awaitable, all, andThen, isPromise } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import type { Inherited, Load } from "./load.ts";
import { descendants, type Hit, holdsSecret, type Node } from "./node.ts";
import type { Source } from "./source.ts";
import { ALLOW_EMPTY, LISTED, PEEK, SECRET } from "./sources.ts";

function hintsOf(node: Node, listed: boolean | undefined): number {
  return (
    (holdsSecret(node) ? SECRET : 0) |
    (node.options.allowEmpty ? ALLOW_EMPTY : 0) |
    (listed ? LISTED : 0)
  );
}

/**
 * The winning answer: from the last source down, each of the field's names in turn. It stops at the
 * first, so a value that loses is never fetched or decrypted.
 */
export function find(
  load: Load,
  node: Node,
  inherited: Inherited,
  from = 0,
): Awaitable<Hit | undefined> {
  const { names } = node;
  const { list } = load.sources;
  const hints = hintsOf(node, inherited.listed);
  const steps = (list.length - inherited.floor) * names.length;
  for (let step = from; step < steps; step++) {
    const source = list[list.length - 1 - Math.floor(step / names.length)] as Source;
    const answer = load.sources.get(source, names[step % names.length] as Key, hints);
    if (isPromise(answer))
      return answer.then((hit) => hit ?? find(load, node, inherited, step + 1));
    if (answer) return answer;
  }
  return inherited.member;
}

/** Peeks at every source for every field under `root`, to learn what each winner overrode. */
export function survey(load: Load, root: Node, listed?: boolean): Awaitable<unknown> {
  const fields = descendants(root).filter(
    (node) => node.hit && node.kind !== "group" && !node.overrode,
  );
  return all(
    fields.map((node) => {
      const { source: winner, key: won } = node.hit as Hit;
      const hints = hintsOf(node, listed) | PEEK;
      const answers = load.sources.list
        .filter((source) => source.rank <= (winner?.rank ?? 0))
        .reverse()
        .flatMap((source) =>
          node.names.map((key) =>
            source === winner && key === won ? undefined : load.sources.get(source, key, hints),
          ),
        );
      return andThen(all(answers), (hits) => {
        node.overrode = [...hits, node.member].filter(
          (hit): hit is Hit => !!hit && !hit.failure && hit !== node.hit,
        );
      });
    }),
  );
}
