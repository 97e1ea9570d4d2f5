import { SourceError, type Tree } from "@flatpack/core";

/** The tokens of valid JSON, less its commas and colons. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

function isJsonObject(text: string): boolean {
  try {
    JSON.parse(text);
    return text.trimStart().startsWith("{");
  } catch {
    // Its message quotes the text.
    return false;
  }
}

function treeOf(token: string): Tree {
  if (token === "{") return { value: new Map() };
  if (token === "[") return { value: [] };
  if (token === "null") return { value: null };
  return token.startsWith('"') ? { value: JSON.parse(token) } : { value: token, json: token };
}

/**
 * The members of a JSON object, all sensitive, or `undefined` for any other text. It works from the
 * tokens because `JSON.parse` rounds numbers, and drops one of two members with the same name.
 */
export function membersOf(text: string, source: string): Map<string, Tree> | undefined {
  if (!isJsonObject(text)) return undefined;
  const members = new Map<string, Tree>();
  const open: { items: Map<string, Tree> | Tree[]; place: string }[] = [
    { items: members, place: `${source}#` },
  ];
  let name: string | undefined;

  for (const token of text.match(TOKEN)?.slice(1) ?? []) {
    const { items, place } = open.at(-1) as (typeof open)[number];
    if (token === "}" || token === "]") open.pop();
    else if (items instanceof Map && name === undefined) name = JSON.parse(token);
    else {
      const origin = place + (name ?? (items as Tree[]).length);
      const tree = { ...treeOf(token), origin, sensitive: true };
      if (Array.isArray(items)) items.push(tree);
      else if (items.has(name as string)) throw new SourceError("is set twice", { origin });
      else items.set(name as string, tree);
      if (token === "{" || token === "[") {
        open.push({ items: tree.value as Tree[], place: `${origin}.` });
      }
      name = undefined;
    }
  }
  return members;
}
