import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import { hasWithheld, isWithheld, namesCredential } from "../engine/disclosure.ts";
import type { Load } from "../engine/load.ts";
import { descendants, type Hit, type Node } from "../engine/node.ts";
import { locate, originOf, variableOf } from "../engine/problems.ts";
import { LISTED, PEEK } from "../engine/sources.ts";
import type { Problem, UnknownKey } from "../errors/problem.ts";
import { REDACTED, withoutPasswords } from "../errors/redact.ts";
import { defaultText, type FieldInfo, listSettings } from "./describe.ts";
import { format } from "./format.ts";

/** A value that lost to a later source or a preferred name. */
export interface Overridden {
  name: string;
  /** Its text, or `[redacted]`. */
  value: string;
  origin: string | undefined;
}

/** One setting after a load. Its `name` is the one that the operator typed, or would type. */
export interface FieldExplanation extends FieldInfo {
  /** Its text, or `[redacted]`. Absent if it has no value. */
  value?: string;
  /** Where the value came from: `.env:3`, `env` or `default`. Absent if it has no value. */
  origin?: string;
  /** What it overrode, the nearest first. */
  overrode: Overridden[];
  /** The settings of each item that a list or map has. */
  items?: FieldExplanation[];
}

/** What a load would do, and why. It holds no secret. */
export interface Explanation {
  fields: FieldExplanation[];
  /** What `unmarshal` would throw. */
  problems: Problem[];
  warnings: string[];
  /** The keys that no field reads, in the sources that belong to the app. */
  unused: UnknownKey[];
}

/** Adds the item keys that lost to a whole value to what their list or map overrode. */
export function surveyHidden(load: Load): Awaitable<unknown> {
  return all(
    load.hidden.map(({ node, source, key }) =>
      andThen(load.sources.get(source, key, PEEK | LISTED), (hit) => {
        // Which of the item's fields it is for is not known, so neither is whether it may show.
        if (hit && !hit.failure)
          node.overrode?.push({ ...hit, entry: { ...hit.entry, sensitive: true } });
      }),
    ),
  );
}

export function explainFields(load: Load): FieldExplanation[] {
  function explainOne(node: Node, info: FieldInfo, isOptional: boolean): FieldExplanation[] {
    const { hit, state, template, children } = node;
    const inner = children.flatMap((child) => {
      // The name of an entry of a withheld map is withheld too, so its key's is used.
      const step = template ? child.key.path[node.key.path.length] : "";
      return listSettings(child, [info.path, step].filter(Boolean).join("."), explainOne);
    });
    if (node.kind === "hook") return [...new Map(inner.map((row) => [row.name, row])).values()];

    const isHidden = hasWithheld(node) || node.options.raw;
    const show = (text: string, from?: Hit): string =>
      isHidden || isWithheld(node, from) || namesCredential(node, text)
        ? REDACTED
        : withoutPasswords(text);
    const hits = descendants(node).flatMap((part) => part.hit ?? []);
    const isDefault =
      !hits.length && info.hasDefault && (node.implied !== undefined || state === "loaded");
    let text: string | undefined;
    if (isDefault) text = defaultText(node, isOptional) ?? "(computed)";
    else if (template && hits.length) {
      text = state === "loaded" ? format(node, node.value) : undefined;
      // Hiding the passwords of several URLs in one text would hide what stands between them.
      if (!text || withoutPasswords(text) !== text) text = `(${children.length} items)`;
    } else if (!hit?.failure) text = hit?.entry.value;

    const origins = new Set(hits.filter(({ failure }) => failure !== true).map(originOf));
    return [
      {
        ...info,
        name: locate(load, node).variable ?? info.name,
        value: text === undefined ? undefined : show(text),
        origin: isDefault ? "default" : [...origins].join(", ") || undefined,
        overrode: (node.overrode ?? []).map((lost) => ({
          name: variableOf(lost),
          value:
            template && !lost.entry.sensitive ? `(${node.kind})` : show(lost.entry.value, lost),
          origin: originOf(lost),
        })),
        items: template && inner,
      },
    ];
  }
  return listSettings(load.root, "", explainOne);
}
