import { printable } from "@flatpack/disclosure";

/** An expression: a piece of code as it stands, or one that may be spread over lines. */
export type Code =
  string | { text: string } | Call | { members: [string, Code][] } | { items: Code[] };

/** A call, of which only the last argument is ever spread over lines. */
interface Call {
  call: string;
  leading?: string | undefined;
  argument?: Code | undefined;
}

const WIDTH = 100;

/** A string literal. Nothing in the text can end it or hide in it. */
function literal(text: string): string {
  const isSingle = text.includes('"') && !text.includes("'");
  const quote = isSingle ? "'" : '"';
  return quote + printable(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}

export function propertyName(name: string): string {
  return /^[a-z]\w*$/.test(name) ? name : literal(name);
}

/** A call up to its last argument. */
function opening({ call, leading, argument }: Call): string {
  return `${call}(${leading ?? ""}${leading && argument ? ", " : ""}`;
}

function onOneLine(code: Code): string {
  if (typeof code === "string") return code;
  if ("text" in code) return literal(code.text);
  if ("call" in code) return `${opening(code)}${onOneLine(code.argument ?? "")})`;
  if ("items" in code) return `[${code.items.map(onOneLine).join(", ")}]`;
  const members = code.members.map(([name, value]) => `${propertyName(name)}: ${onOneLine(value)}`);
  return `{ ${members.join(", ")} }`;
}

/** Writes `code` between `before` and `after`, over several lines if one is too short. */
export function print(before: string, code: Code, after: string, indent: string): string[] {
  const line = indent + before + onOneLine(code) + after;
  if (line.length <= WIDTH || typeof code === "string") return [line];
  if ("call" in code)
    return print(before + opening(code), code.argument ?? "", `)${after}`, indent);
  const deeper = `${indent}  `;
  if ("text" in code) {
    const parts = code.text.split(/(?<=\n)(?!\n)/).map(literal);
    const lines = parts.map((part, at) => deeper + part + (at < parts.length - 1 ? " +" : after));
    return before ? [indent + before.trimEnd(), ...lines] : [line];
  }
  if ("items" in code) {
    const items = code.items.flatMap((item) => print("", item, ",", deeper));
    return [`${indent}${before}[`, ...items, `${indent}]${after}`];
  }
  const members = code.members.flatMap(([name, value]) =>
    print(`${propertyName(name)}: `, value, ",", deeper),
  );
  return [`${indent}${before}{`, ...members, `${indent}}${after}`];
}
