import { splitJson } from "./json.ts";
import { refuse } from "./refusal.ts";

/** One item of a list, entry of a map or field of a group that was given as a single text. */
export interface Member {
  name: string;
  text: string;
  /** The member as it stood in JSON, quotes included. */
  json?: string;
}

function fromJson(text: string): Member[] {
  return splitJson(text).map(([name, json]) => ({
    name,
    text: json.startsWith('"') ? JSON.parse(json) : json,
    json,
  }));
}

function distinct(members: Member[]): Member[] {
  const names = new Set<string>();
  members.forEach(({ name }, index) => {
    if (names.add(name).size <= index) refuse(`repeats a name in entry ${index + 1}`);
  });
  return members;
}

function pieces(text: string, separator: string): string[] {
  return text ? text.split(separator).map((piece) => piece.trim()) : [];
}

export function splitList(text: string, separator = ","): Member[] {
  // An IPv6 address also starts with a bracket.
  if (text.startsWith("[") && !/^\[[\da-f]*:/i.test(text)) return fromJson(text);
  if (/^\{\s*"/.test(text)) refuse("is a JSON object, not a list");
  return pieces(text, separator).map((piece, index) => ({ name: String(index), text: piece }));
}

export function splitObject(text: string): Member[] {
  return text.startsWith("{") ? distinct(fromJson(text)) : refuse("is not a JSON object");
}

export function splitMap(text: string, separator = ","): Member[] {
  if (/^[[{]/.test(text)) return splitObject(text);
  return distinct(
    pieces(text, separator).map((piece, index) => {
      const mark = piece.search(/[:=]/);
      if (mark < 1) refuse(`has no name:value or name=value in entry ${index + 1}`);
      return { name: piece.slice(0, mark).trim(), text: piece.slice(mark + 1).trim() };
    }),
  );
}
