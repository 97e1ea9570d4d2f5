import { parseNumber } from "./numbers.ts";
import { refuse } from "./refusal.ts";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{},:]/g;

function parseSyntax(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Its message quotes the text.
    return refuse("is not valid JSON");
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
export function splitJson(text: string): [name: string, json: string][] {
  parseSyntax(text);
  const members: [string, string][] = [];
  let depth = 0;
  let start = 1;
  let name: string | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth === 1 && ",:]}".includes(token)) {
      const json = text.slice(start, index).trim();
      start = index + 1;
      if (token === ":") name = JSON.parse(json);
      else if (json) members.push([name ?? String(members.length), json]);
    }
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
  }
  return members;
}
