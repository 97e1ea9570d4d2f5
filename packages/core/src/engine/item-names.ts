import { cut, type Key, prefixOf, toEnv } from "../contracts/key.ts";
import { type Node, settings } from "./node.ts";

/** Whether `rest`, which follows the name of `owner`, is a key that it reads. */
function reads(owner: Node, rest: string): boolean {
  if (owner.kind === "hook") return rest.startsWith("_");
  if (!rest || owner.kind === "value") return !rest;
  return owner.kind === "map" ? rest.startsWith("_") : /^_\d+(_|$)/.test(rest);
}

/** Whether another field of the shape reads this name: a declared field is never an entry. */
function isTaken(node: Node, name: string, prefix: string): boolean {
  for (let end = prefix.length; end < name.length; ) {
    end = `${name}_`.indexOf("_", end + 1);
    const owner = node.scope.owners.get(name.slice(0, end));
    if (owner && owner !== node && reads(owner, name.slice(end))) return true;
  }
  return false;
}

/**
 * Gives a function that says which item of a list or map a key under `parent` belongs to, in the
 * key's own spelling: `EU_WEST` for `DBS_EU_WEST_HOST`. It gives nothing for any other key.
 */
export function itemNamer(node: Node, parent: Key): (key: Key) => string | undefined {
  const prefix = prefixOf(parent);
  const start = prefixOf(node.key).length + (node.kind === "list" ? "0" : "NAME").length;
  const fields = settings(node.template as Node).map(
    (field) => [field.key.asEnv().slice(start), field] as const,
  );
  const isField = (rest: string): boolean =>
    fields.some(([name, field]) => rest.startsWith(name) && reads(field, rest.slice(name.length)));

  return (key) => {
    if (isTaken(node, key.asEnv(), prefix)) return undefined;
    const path = cut(key.path, prefix)[1];
    const rest = toEnv(path.join("_"));
    if (node.kind === "list") {
      const [index] = /^\d+/.exec(rest) ?? [];
      return index && isField(rest.slice(index.length)) ? index : undefined;
    }
    // A store's own folder is the entry; in a flat name, the longest field that fits decides.
    const [folder = "", ...inside] = path;
    if (inside.length && isField(`_${toEnv(inside.join("_"))}`)) return folder;
    for (let end = rest.indexOf("_", 1); end > 0; end = rest.indexOf("_", end + 1)) {
      if (isField(rest.slice(end))) return cut(path, rest.slice(0, end))[0].join("/");
    }
    return folder && isField("") ? path.join("/") : undefined;
  };
}
