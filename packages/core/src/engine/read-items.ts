import { type Awaitable, all, andThen, isPromise } from "../contracts/awaitable.ts";
import { Key, prefixOf, toEnv } from "../contracts/key.ts";
import { MAX_ITEMS } from "../contracts/limits.ts";
import { Refusal } from "../values/refusal.ts";
import { survey } from "./find.ts";
import { itemNamer } from "./item-names.ts";
import type { Inherited, Load } from "./load.ts";
import { partsOf } from "./members.ts";
import { descendants, type Hit, isSet, type Node, settings } from "./node.ts";
import { reflect } from "./reflect.ts";
import { keysUnder } from "./source.ts";

type Read = (load: Load, node: Node, inherited: Inherited) => Awaitable<unknown>;

/** An item that some source mentions. */
interface Candidate {
  name: string;
  label: string;
  /** Its own key under each of the collection's names, where one is set. */
  keys: (Key | undefined)[];
  member?: Hit;
}

function tooMany(node: Node): void {
  node.errors = [new Refusal("has more than the limit of 10,000 indexed items")];
}

function under(parent: Key, segment: string): Key {
  return new Key([...parent.path, segment]);
}

/** The members of the whole value, then the items that have keys of their own. */
function candidatesOf(load: Load, node: Node, listings: Key[][], floor: number): Candidate[] {
  const isList = node.kind === "list";
  const candidates: Candidate[] = partsOf(node).map(({ name, label, hit }) => ({
    name,
    label,
    keys: [],
    member: hit,
  }));
  const byName = new Map(candidates.map((item) => [isList ? item.name : toEnv(item.name), item]));
  const namers = node.names.map((parent) => [parent, itemNamer(node, parent)] as const);
  const wholeAt = node.names.indexOf(node.hit?.key as Key);
  for (const source of load.sources.list) {
    for (const [at, [parent, nameOf]] of namers.entries()) {
      const isOutranked = source === node.hit?.source && wholeAt >= 0 && at > wholeAt;
      for (const key of keysUnder(listings[source.rank] as Key[], prefixOf(parent))) {
        const spelling = nameOf(key);
        if (spelling === undefined) continue;
        if (source.rank < floor || isOutranked) {
          load.hidden.push({ node, source, key });
          continue;
        }
        const name = isList ? String(Number(spelling)) : spelling;
        if (isList && Number(name) >= MAX_ITEMS) {
          tooMany(node);
          return [];
        }
        let item = byName.get(toEnv(name));
        if (!item) {
          item = { name, label: name, keys: [] };
          byName.set(toEnv(name), item);
          candidates.push(item);
        }
        const own = under(parent, spelling);
        if ((item.keys[at] ?? own).asEnv() !== own.asEnv()) {
          node.errors = [new Refusal(`has item ${name} under two numbers, as in 1 and 01`)];
        }
        item.keys[at] = own;
      }
    }
  }
  return candidates;
}

/** Finds and reads the items of a list or map whose whole value, if any, is already in `hit`. */
export function readItems(
  load: Load,
  node: Node,
  inherited: Inherited,
  read: Read,
): Awaitable<unknown> {
  const { list } = load.sources;
  const floor = Math.max(inherited.floor, node.hit?.source?.rank ?? 0);
  // A source that cannot list its keys is asked for each item that the others know of.
  const mustProbe = list.some((source) => source.rank >= floor && !source.view.keys);

  function add({ name, label, keys, member }: Candidate): Awaitable<Node> {
    const names = node.names.flatMap(
      (parent, at) => keys[at] ?? (mustProbe ? under(parent, name) : []),
    );
    const site = { key: under(node.key, label), names, secret: node.secret };
    const item = reflect(node.spec.item, site, node.scope.parse);
    // A declared field is never part of an item.
    for (const field of settings(item)) {
      field.names = field.names.filter((key) => !node.scope.owners.has(key.asEnv()));
    }
    item.property = name;
    node.children.push(item);
    return andThen(
      read(load, item, { floor, member, listed: true, hooks: inherited.hooks }),
      () => item,
    );
  }

  /** Asks for one index after another until one is unset. */
  function probe(known: Set<string>, from: number): Awaitable<unknown> {
    // A failed read counts as set, so it must end the search as well.
    const endsAt = (item: Node): boolean =>
      !isSet(item) || descendants(item).some(({ hit }) => hit?.failure);
    for (let index = from; index <= MAX_ITEMS; index++) {
      const name = String(index);
      if (known.has(name)) continue;
      const item = add({ name, label: name, keys: [] });
      if (isPromise(item)) return item.then((found) => endsAt(found) || probe(known, index + 1));
      if (endsAt(item)) return undefined;
    }
    return known.size > MAX_ITEMS || tooMany(node);
  }

  return andThen(all(list.map((source) => load.sources.keys(source))), (listings) =>
    andThen(all(candidatesOf(load, node, listings, floor).map(add)), () => {
      // An overridden `TOKENS_A_FILE` must be known as lent too, or it would be an entry.
      if (node.kind === "map") return list.length > 1 && survey(load, node, true);
      return mustProbe && probe(new Set(node.children.map((item) => item.property)), 0);
    }),
  );
}
