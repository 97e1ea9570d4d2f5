import type { Field } from "./field.ts";

/** A value as a member of JSON that its field reads back. */
function memberText(field: Field, value: unknown): string | undefined {
  const text = field.format(value);
  const { nests, accepts } = field.base;
  const isJson = accepts ? nests : /^[[{]/.test(text ?? "");
  return isJson || text === undefined ? text : JSON.stringify(text);
}

function joined(open: string, members: (string | undefined)[], close: string): string | undefined {
  return members.includes(undefined) ? undefined : open + members.join(",") + close;
}

export function formatArray(items: unknown[], item: Field): string | undefined {
  return joined(
    "[",
    items.map((value) => memberText(item, value)),
    "]",
  );
}

/** The given properties of `value`, less those that are `undefined`. */
export function formatObject(value: unknown, fields: [name: string, Field][]): string | undefined {
  if (typeof value !== "object" || !value) return undefined;
  const members = fields.flatMap(([name, field]) => {
    const member = (value as Record<string, unknown>)[name];
    if (member === undefined) return [];
    const text = memberText(field, member);
    return [text && `${JSON.stringify(name)}:${text}`];
  });
  return joined("{", members, "}");
}
