import { toEnv } from "../contracts/key.ts";
import { UnknownKey } from "../errors/problem.ts";
import { shorten } from "../errors/redact.ts";
import { type Member, splitList, splitMap, splitObject } from "../values/members.ts";
import { Refusal } from "../values/refusal.ts";
import { isWithheld } from "./disclosure.ts";
import type { Load } from "./load.ts";
import { type Hit, type Node, unwrap } from "./node.ts";
import { locate } from "./problems.ts";

/** One member of a whole value. `label` is its name, unless that is part of a withheld text. */
export interface Part {
  name: string;
  label: string;
  hit: Hit;
}

/** Whether a separator fell inside the password of a URL, whose halves no longer look like one. */
function cutsPassword(whole: string, members: Member[]): boolean {
  return (
    whole.includes("://") &&
    members.some(
      ({ name, text, json }) => !json && `${name}${text}`.includes("@") && !text.includes("://"),
    )
  );
}

/** Splits the text that a list, map or group was given as a whole. */
export function partsOf(node: Node): Part[] {
  const { hit, kind, options } = node;
  if (!hit || hit.failure) return [];
  const split = kind === "list" ? splitList : kind === "map" ? splitMap : splitObject;
  let members: Member[] = [];
  try {
    members = split(hit.entry.value.trim(), options.separator);
  } catch (error) {
    node.errors = [error];
  }
  const sensitive = isWithheld(node) || cutsPassword(hit.entry.value, members);
  return members.map(({ name, text, json }, index) => {
    const label = sensitive ? String(index) : name;
    const step = kind === "list" || sensitive ? `[${label}]` : `.${shorten(name, 40)}`;
    const entry = { ...hit.entry, value: text, sensitive, warning: undefined };
    return { name, label, hit: { ...hit, entry, json, place: (hit.place ?? "") + step } };
  });
}

/** Hands the members of a JSON object to the fields of a group, matching names in any spelling. */
export function shareOut(load: Load, node: Node, warnOfOthers: boolean): Map<Node, Hit> {
  const shares = new Map<Node, Hit>();
  const fields = new Map<string, Node>();
  const enrol = (group: Node): void => {
    for (const child of group.children) {
      const field = unwrap(child);
      if (field.kind === "group" && field.key === group.key) enrol(field);
      else fields.set(toEnv(child.property), field).set(toEnv(field.key.path.at(-1) ?? ""), field);
    }
  };
  enrol(node);
  for (const { name, hit } of partsOf(node)) {
    const field = fields.get(toEnv(name));
    if (!field) {
      if (warnOfOthers)
        load.warnings.push(new UnknownKey("is not a setting", locate(load, node, hit)));
    } else if (hit.json === "null") {
      // It counts as unset, but a schema may have meant it to stand in place of the default.
      if (field.options.impliedDefault != null)
        node.errors = [
          new Refusal(`sets ${field.property} to null, which cannot replace its default`),
        ];
    } else if (hit.entry.value || field.options.allowEmpty) {
      if (shares.has(field)) node.errors = [new Refusal(`sets ${field.property || name} twice`)];
      shares.set(field, { ...hit, place: `${node.hit?.place ?? ""}.${field.property || name}` });
    }
  }
  return shares;
}
