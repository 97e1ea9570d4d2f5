import { isWrapper, type Node, unwrap } from "../engine/node.ts";
import { Secret } from "../fields/secret.ts";

/** A value as a member of JSON that its field reads back. */
function memberOf(node: Node, value: unknown): string | undefined {
  const text = format(node, value);
  const { kind, spec } = unwrap(node);
  const isJson = kind === "value" ? spec.type?.name === "json" : /^[[{]/.test(text ?? "");
  return isJson || text === undefined ? text : JSON.stringify(text);
}

function joined(open: string, members: (string | undefined)[], close: string): string | undefined {
  return members.includes(undefined) ? undefined : open + members.join(",") + close;
}

function objectOf(entries: [string, Node, unknown][]): string | undefined {
  const members = entries
    .filter(([, node, value]) => value !== undefined && node.kind !== "ignore")
    .map(([name, node, value]) => {
      const member = memberOf(node, value);
      return member && `${JSON.stringify(name)}:${member}`;
    });
  return joined("{", members, "}");
}

/** Text that the field reads back as `value`; `undefined` if there is no way back from a value. */
export function format(node: Node, value: unknown): string | undefined {
  const { kind, template, children, spec, options } = node;
  if (value === undefined || kind === "transform" || kind === "hook") return undefined;
  if (isWrapper(node)) {
    return format(children[0] as Node, value instanceof Secret ? value.reveal() : value);
  }
  if (kind === "value") return spec.type?.format?.(value as never);
  const record = value as Record<string, unknown>;
  if (!template)
    return objectOf(children.map((child) => [child.property, child, record[child.property]]));
  if (!Array.isArray(value)) {
    return objectOf(
      Object.keys(record)
        .sort()
        .map((name) => [name, template, record[name]]),
    );
  }
  const texts = value.map((item) => format(template, item));
  const isSimple =
    texts.length && !options.separator && texts.every((text) => /^[\w.:/*-]+$/.test(text ?? ""));
  return isSimple
    ? texts.join()
    : joined(
        "[",
        value.map((item) => memberOf(template, item)),
        "]",
      );
}
