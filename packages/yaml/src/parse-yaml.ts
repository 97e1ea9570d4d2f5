import type { Tree } from "@flatpack/core";
import { type Document, jsonNumber } from "@flatpack/document-source";
import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  LineCounter,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { compose } from "./compose.ts";

const KNOWN_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|timestamp|map|seq|merge)$/;
const NULL = /^(?:|~|null|Null|NULL)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;

/** Whether quotes, a block or `!!str` say that the scalar is text, whatever it looks like. */
function isText({ tag, type }: Scalar.Parsed): boolean {
  return tag ? tag.endsWith(":str") : type !== "PLAIN";
}

/** Reads YAML, with its anchors and merge keys. */
export function parseYaml(document: Document): Tree | undefined {
  const lines = new LineCounter();
  const lineOf = (node: ParsedNode): number => lines.linePos(node.range[0]).line;
  /** The tree of each anchor so far, which is `undefined` while the walk is inside it. */
  const anchors = new Map<string, { tree?: Tree }>();
  /** The line of each anchor that has no value and no alias yet. */
  const bareAnchors = new Map<string, number>();

  function fromAlias({ source }: Alias.Parsed, line: number, depth: number): Tree {
    const anchor = anchors.get(source);
    if (!anchor) {
      const reason =
        "has an alias with no anchor above it; a value that starts with * needs quotes";
      throw document.error(reason, line);
    }
    if (!anchor.tree) throw document.error("has an alias inside its own anchor: a cycle", line);
    bareAnchors.delete(source);
    document.repeat(anchor.tree, line, depth);
    return anchor.tree;
  }

  function fromScalar(node: Scalar.Parsed, line: number): Tree {
    const { source, anchor, range } = node;
    if (isText(node)) return document.scalar(source, line);
    if (!NULL.test(source)) {
      if (BOOLEAN.test(source)) return document.scalar(source, line, source.toLowerCase());
      // YAML 1.2 has no binary numbers, and a commit's hash may start with 0b.
      return document.scalar(
        source,
        line,
        source.startsWith("0b") ? undefined : jsonNumber(source),
      );
    }
    if (!source && anchor) bareAnchors.set(anchor, line);
    if (!source && /^ *#[^\s#]/.test(document.text.slice(range[0], range[0] + 80))) {
      document.hint("has a comment and no value; a value that starts with # needs quotes", line);
    }
    return document.scalar(null, line);
  }

  function fill(members: Map<string, Tree>, { items }: YAMLMap.Parsed, depth: number): void {
    const merged: ReadonlyMap<string, Tree>[] = [];
    for (const { key, value } of items) {
      const line = lineOf(key);
      const isOrdinary = isScalar(key) && !key.anchor && !key.tag;
      const name = isOrdinary ? key.source : (treeOf(key, depth + 1).value ?? "");
      if (typeof name !== "string") {
        const reason = "has a key that is not text; a value that starts with {{ needs quotes";
        throw document.error(reason, line);
      }
      // Text that was copied from a web page: YAML takes these as part of a key one level up.
      if (/^[\u00a0\u3000]/.test(name) && isScalar(key) && !isText(key)) {
        throw document.error("is indented with no-break or wide spaces; use ordinary ones", line);
      }
      if (name === "<<" && isScalar(key) && !isText(key)) {
        merged.push(...objectsToMerge(value, line, depth));
        continue;
      }
      document.checkNew(members, name, line);
      members.set(name, value ? treeOf(value, depth + 1, line) : document.scalar(null, line));
    }
    // The object's own keys win, and then the earlier of those that it merges.
    for (const object of merged) {
      for (const [name, member] of object) if (!members.has(name)) members.set(name, member);
    }
  }

  function objectsToMerge(node: ParsedNode | null, line: number, depth: number) {
    const { value } = node ? treeOf(node, depth) : { value: null };
    const objects: unknown[] = Array.isArray(value) ? value.map((item) => item.value) : [value];
    if (objects.every((object) => object instanceof Map)) return objects;
    throw document.error("needs an object or a list of objects after <<", line);
  }

  function build(node: ParsedNode, depth: number, line: number): Tree {
    if (isAlias(node)) return fromAlias(node, line, depth);
    if (isScalar(node)) return fromScalar(node, line);
    const members = isMap(node) ? new Map<string, Tree>() : ([] as Tree[]);
    const tree = document.collection(members, line, depth);
    if (isMap(node)) fill(members as Map<string, Tree>, node, depth);
    else for (const item of node.items) (members as Tree[]).push(treeOf(item, depth + 1));
    return tree;
  }

  /** The tree of a node that lies inside `depth` collections. A value has the line of its key. */
  function treeOf(node: ParsedNode, depth: number, line = lineOf(node)): Tree {
    if (node.tag && !KNOWN_TAG.test(node.tag)) {
      throw document.error("has an unknown tag; a value that starts with ! needs quotes", line);
    }
    if (!node.anchor) return build(node, depth, line);
    const anchor: { tree?: Tree } = {};
    anchors.set(node.anchor, anchor);
    anchor.tree = build(node, depth, line);
    return anchor.tree;
  }

  const contents = compose(document, lines);
  const root = contents && treeOf(contents, 0);
  const [bare] = bareAnchors.values();
  if (!bare) return root;
  throw document.error("has an anchor and no value; a value that starts with & needs quotes", bare);
}
