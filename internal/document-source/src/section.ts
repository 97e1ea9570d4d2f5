import { SourceError, type Tree } from "@flatpack/core";

/** The member at a dotted path. A name may itself hold dots, and then wins. */
function memberAt({ value }: Tree, path: string): Tree | undefined {
  if (!(value instanceof Map)) return undefined;
  for (let end = path.length; end > 0; end = path.lastIndexOf(".", end - 1)) {
    const member: Tree | undefined = value.get(path.slice(0, end));
    const found = member && end < path.length ? memberAt(member, path.slice(end + 1)) : member;
    if (found) return found;
  }
  return undefined;
}

function asObject(tree: Tree | undefined, where: string): Tree {
  if (!tree || tree.value === null) return { value: new Map() };
  if (tree.value instanceof Map) return tree;
  const found = Array.isArray(tree.value) ? "a list" : "a single value";
  throw new SourceError(`needs keys with values ${where}, but has ${found}`, {
    origin: tree.origin,
  });
}

/** The object of a document that holds the settings, or `undefined` if it has no such section. */
export function sectionOf(root: Tree | undefined, section: string | undefined): Tree | undefined {
  const top = asObject(root, "at its top level");
  if (section === undefined) return top;
  const member = memberAt(top, section);
  return member && asObject(member, `in the section ${JSON.stringify(section)}`);
}
