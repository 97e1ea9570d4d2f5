import { Key } from "../contracts/key.ts";
import { looksLikeCredential, quote } from "../errors/redact.ts";
import { type Hit, type Node, settings } from "./node.ts";

/** Whether the text of a map or of JSON has a member such as `Authorization`. */
export function namesCredential({ kind, spec }: Node, text: string): boolean {
  return (
    (kind === "map" || spec.type?.name === "json" || text.startsWith("{")) &&
    [...text.matchAll(/(?<![\w-])[\w-]+(?="? ?[:=])/g)].some((name) =>
      looksLikeCredential(new Key(name)),
    )
  );
}

/** Whether a value of this field, or this answer for it, must not be shown. */
export function isWithheld(node: Node, hit: Hit | undefined = node.hit): boolean {
  if (node.secret || [node.key, ...node.names].some(looksLikeCredential)) return true;
  if (!hit) return false;
  const prefix = hit.source?.view.prefix;
  return (
    !!hit.entry.sensitive ||
    looksLikeCredential(prefix ? new Key([prefix, ...hit.key.path]) : hit.key) ||
    (!node.template && namesCredential(node, hit.entry.value))
  );
}

/** Whether anything in the field, its items included, must not be shown. */
export function hasWithheld(node: Node): boolean {
  return node.kind === "value" || node.template
    ? isWithheld(node) ||
        node.children.some(hasWithheld) ||
        (!!node.template && settings(node.template).some(hasWithheld))
    : node.children.some(hasWithheld);
}

/** The value as the subject of a sentence. */
export function shown(node: Node, hit: Hit): string {
  // The text of a whole list, map or group may hold a secret under any name.
  return node.kind === "value" && !isWithheld(node, hit) ? quote(hit.entry.value) : "the value";
}
