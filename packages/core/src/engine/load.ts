import type { Awaitable } from "../contracts/awaitable.ts";
import type { Key } from "../contracts/key.ts";
import type { Problem } from "../errors/problem.ts";
import type { Deadline } from "./deadline.ts";
import type { Hit, Node } from "./node.ts";
import type { Source } from "./source.ts";
import type { Sources } from "./sources.ts";

/** What a field inherits from the list, map or hook that it is in. */
export interface Inherited {
  /** Sources of a lower rank are hidden by one that sets the whole collection. */
  floor: number;
  /** This field's part of that whole value. */
  member?: Hit;
  /** Its name was found by listing keys. */
  listed?: boolean;
  /** How many `unmarshalFrom` hooks are around it. */
  hooks?: number;
}

/** The state of one load. */
export interface Load {
  readonly root: Node;
  readonly deadline: Deadline;
  readonly sources: Sources;
  /** Problems that no absent field can excuse. */
  readonly problems: Problem[];
  /** Errors under `strict`. */
  readonly warnings: Problem[];
  /** Item keys that lost to a whole value: not unused, though no field reads them. */
  readonly hidden: { node: Node; source: Source; key: Key }[];
  /** Runs the `unmarshalFrom` of a group, which takes every stage in turn. */
  runHook(load: Load, node: Node, inherited: Inherited): Awaitable<unknown>;
  /** The texts to keep out of messages. Cleared whenever more has been read. */
  withheld?: string[];
  /** How often a message has been searched for one of them. */
  searches: number;
  /** How often the keys have been searched for a typo on behalf of a hook. */
  typoSearches: number;
  /** Sees each value, list and map as it is built, before a hook can change it. */
  observe?: (node: Node) => void;
}
