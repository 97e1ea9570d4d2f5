import { shorten, withoutCredentials } from "@flatpack/disclosure";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { isWithheld } from "../report/disclosure.ts";
import { refuseValue } from "../report/refusals.ts";
import type { Piece } from "../values/members.ts";

/** Whether a separator fell inside the password of a URL, whose halves no longer look like one. */
function cutsPassword(whole: string, members: readonly Piece[]): boolean {
  return (
    whole.includes("://") &&
    members.some(
      ({ name, text, json }) => !json && `${name}${text}`.includes("@") && !text.includes("://"),
    )
  );
}

/** One text that holds a whole list, map or group, split into its members. */
export class Whole {
  readonly members: readonly Piece[] = [];
  readonly #found: Found;
  readonly #isSensitive: boolean;

  /** A text that cannot be split is refused, and has no members. */
  constructor(
    load: Load,
    reading: Reading,
    found: Found,
    split: (text: string, separator?: string) => Piece[],
  ) {
    const { members, value } = found.entry;
    try {
      this.members = members ?? split(value.trim(), reading.field.options.separator);
    } catch (error) {
      refuseValue(load, reading, error, found);
    }
    this.#found = found;
    this.#isSensitive = isWithheld(reading, found) || cutsPassword(value, this.members);
  }

  #mayName(name: string): boolean {
    return !this.#isSensitive && withoutCredentials(name) === name;
  }

  /** What reports call a member: its name, unless that is part of a withheld text. */
  label(index: number, name: string): string {
    const isIndex = this.members[index]?.name === undefined;
    return isIndex || (name && this.#mayName(name)) ? name : String(index);
  }

  /** A member as an answer of its own. `step` says where it is in the whole. */
  member(index: number, step?: string): Found {
    const { name, text, json, origin } = this.members[index] as Piece;
    const { entry, source, place = "" } = this.#found;
    const sensitive = this.#isSensitive;
    const isIndexed = !name || !this.#mayName(name) || name === String(index);
    return {
      entry: {
        value: text,
        origin: origin ?? entry.origin,
        sensitive,
        key: entry.key,
        variable: entry.variable,
        literal: entry.literal,
      },
      name: this.#found.name,
      source,
      place: place + (step ?? (isIndexed ? `[${index}]` : `.${shorten(name, 40)}`)),
      json,
    };
  }
}
