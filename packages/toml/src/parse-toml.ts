import type { Tree } from "@flatpack/core";
import { type Document, jsonNumber } from "@flatpack/document-source";
// The build bundles the library, which is an ES module only: CommonJS under Jest could not load it.
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { checkSize } from "./check-size.ts";

type Members = Tree[] | Map<string, Tree>;

function syntaxTreeOf(document: Document): AST.TOMLTopLevelTable {
  checkSize(document);
  try {
    return parseTOML(document.text).body[0];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { message, column, lineNumber } = error;
    // The library's messages are fixed texts, but for a code point that two of them quote.
    const fault = message.replace(/(?<=code point) .*?(?= within|$)/s, "").toLowerCase();
    throw document.syntaxError("TOML", fault, lineNumber, column + 1);
  }
}

/** Reads TOML 1.1. The library has already refused keys that are defined twice. */
export function parseToml(document: Document): Tree {
  function fromValue(node: AST.TOMLValue, line: number): Tree {
    if (node.kind === "string") return document.scalar(node.value, line);
    const written = document.text.slice(node.range[0], node.range[1]);
    const json = node.kind === "boolean" ? written : jsonNumber(written.replaceAll("_", ""));
    return document.scalar(written, line, json);
  }

  function treeOf(node: AST.TOMLContentNode, depth: number): Tree {
    const { line } = node.loc.start;
    if (node.type === "TOMLValue") return fromValue(node, line);
    const members: Members = node.type === "TOMLArray" ? [] : new Map();
    const tree = document.collection(members, line, depth);
    if (node.type === "TOMLInlineTable") for (const pair of node.body) assign(members, pair, depth);
    else for (const item of node.elements) (members as Tree[]).push(treeOf(item, depth + 1));
    return tree;
  }

  /** The table at `path` below `start`, which is made if it is new. A number is an array's index. */
  function tableAt(start: Members, path: (string | number)[], line: number, depth: number) {
    return path.reduce<Members>((members, step, at) => {
      const known = Array.isArray(members) ? members[step as number] : members.get(step as string);
      if (known) return known.value as Members;
      const inner: Members = typeof path[at + 1] === "number" ? [] : new Map();
      const tree = document.collection(inner, line, depth + at + 1);
      if (Array.isArray(members)) members.push(tree);
      else members.set(step as string, tree);
      return inner;
    }, start);
  }

  /** Sets `a.b.c = value` in a table that lies inside `depth` collections. */
  function assign(table: Members, { key, value, loc }: AST.TOMLKeyValue, depth: number): void {
    const path = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    const name = path.pop() as string;
    const parent = tableAt(table, path, loc.start.line, depth) as Map<string, Tree>;
    parent.set(name, treeOf(value, depth + path.length + 1));
  }

  const top = new Map<string, Tree>();
  const root = document.collection(top, 1, 0);
  for (const node of syntaxTreeOf(document).body) {
    if (node.type === "TOMLKeyValue") assign(top, node, 0);
    else {
      const table = tableAt(top, node.resolvedKey, node.loc.start.line, 0);
      for (const pair of node.body) assign(table, pair, node.resolvedKey.length);
    }
  }
  return root;
}
