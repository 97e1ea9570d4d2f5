import type { Member } from "../contracts/getter.ts";
import { splitJson } from "./json.ts";
import { refuse } from "./refusal.ts";

/** A member of a whole text. An item of a list has no name but its index. */
export type Piece = Omit<Member, "name"> & { name?: string | undefined };

/** Any other text on a group's name, such as the system's `USER`, is not meant for the group. */
export const OBJECT: RegExp = /^\s*\{\s*["}]/;

function fromJson(text: string): Piece[] {
  return splitJson(text).map(([name, json]) => ({
    name,
    text: json.startsWith('"') ? JSON.parse(json) : json,
    json,
  }));
}

function distinct(members: Piece[]): Piece[] {
  const names = new Set<unknown>();
  members.forEach(({ name }, index) => {
    if (names.add(name).size <= index) refuse(`repeats a name in entry ${index + 1}`);
  });
  return members;
}

function pieces(text: string, separator: string): string[] {
  const all = text ? text.split(separator).map((piece) => piece.trim()) : [];
  // A run of blanks or line ends is one separator.
  return /^[ \r\n]+$/.test(separator) ? all.filter(Boolean) : all;
}

export function splitList(text: string, separator = ","): Piece[] {
  // An IPv6 address also starts with a bracket.
  if (text.startsWith("[") && !/^\[[\da-f]*:/i.test(text)) return fromJson(text);
  if (/^\{\s*"/.test(text)) refuse("is a JSON object, not a list");
  return pieces(text, separator).map((piece) => ({ text: piece }));
}

export function splitObject(text: string): Piece[] {
  return text.startsWith("{") ? distinct(fromJson(text)) : refuse("is not a JSON object");
}

export function splitMap(text: string, separator = ","): Piece[] {
  if (/^[[{]/.test(text)) return splitObject(text);
  return distinct(
    pieces(text, separator).map((piece, index) => {
      const mark = piece.search(/[:=]/);
      if (mark < 1) refuse(`has no name:value or name=value in entry ${index + 1}`);
      return { name: piece.slice(0, mark).trim(), text: piece.slice(mark + 1).trim() };
    }),
  );
}
