import { parseNumber } from "./numbers.ts";
import { refuse } from "./refusal.ts";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{},:]/g;

const STRICT_TOKEN =
  /\s*("[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[[\]{},:])/y;

/** Where a text stops being JSON. Not every engine's own message says. */
function faultAt(text: string): number {
  const closers: string[] = [];
  // What may come next, by its first character; `v` is any value and `"` is a name.
  let allowed = "v";
  let at = 0;
  for (;;) {
    STRICT_TOKEN.lastIndex = at;
    const first = STRICT_TOKEN.exec(text)?.[1]?.charAt(0) ?? "?";
    const kind = "?,:]}".includes(first) || (first === '"' && allowed.includes('"')) ? first : "v";
    if (!allowed.includes(kind)) return at + (/^\s*/.exec(text.slice(at))?.[0].length ?? 0);
    at = STRICT_TOKEN.lastIndex;
    if (first === "[" || first === "{") closers.push(first === "[" ? "]" : "}");
    else if (kind === "]" || kind === "}") closers.pop();
    const closer = closers.at(-1);
    const next: Record<string, string> = {
      "[": "v]",
      "{": '"}',
      ":": "v",
      ",": closer === "]" ? "v" : '"',
    };
    allowed = kind === '"' ? ":" : (next[first] ?? (closer ? `,${closer}` : ""));
  }
}

function parseSyntax(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Its message quotes the text.
    const at = faultAt(text);
    const lines = text.slice(0, at).split("\n");
    const line = lines.length > 1 ? `line ${lines.length}, ` : "";
    const place = `at ${line}character ${(lines.at(-1) as string).length + 1}`;
    const mend =
      /['\w]/.test(text.charAt(at)) && /[[{,:]\s*$/.test(text.slice(Math.max(0, at - 99), at))
        ? ": put names and strings in double quotes"
        : "";
    return refuse(
      `is not valid JSON${at < text.length ? ` ${place}${mend}` : ": it ends too early"}`,
    );
  }
}

export function parseJson(text: string): unknown {
  const value = parseSyntax(text);
  for (const [token] of text.matchAll(TOKEN)) {
    try {
      if (/^[-\d]/.test(token)) parseNumber(token);
    } catch {
      refuse("holds a number that cannot be held exactly: put it in quotes");
    }
  }
  return value;
}

/**
 * The members of a JSON array or object, each still as JSON text, so that its own field decides
 * what a number means and none is rounded on the way.
 */
export function splitJson(text: string): [name: string | undefined, json: string][] {
  parseSyntax(text);
  const members: [string | undefined, string][] = [];
  let depth = 0;
  let start = 1;
  let name: string | undefined;
  // Not matchAll(), which would copy the pattern for each of a long list's objects.
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 0: token, index } = match;
    if (depth === 1 && ",:]}".includes(token)) {
      const json = text.slice(start, index).trim();
      start = index + 1;
      if (token === ":") name = JSON.parse(json);
      else if (json) members.push([name, json]);
    }
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
  }
  return members;
}
