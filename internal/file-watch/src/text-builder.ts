const MAX_PIECES = 4096;

/**
 * Joins pieces of text a few thousand at a time. A string made by `+=` or `replace` keeps an object
 * for each piece, and millions of those exhaust a small heap.
 */
export class TextBuilder {
  length = 0;
  #joined = "";
  #pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (!piece || this.#pieces.push(piece) < MAX_PIECES) return;
    this.#joined = this.toString();
    this.#pieces = [];
  }

  toString(): string {
    return this.#joined + this.#pieces.join("");
  }
}

/** Replaces what starts at each `mark`. `replace` gives the new text and the length of the old. */
export function rewrite(
  text: string,
  mark: string,
  replace: (at: number) => readonly [string, number],
): string {
  let at = text.indexOf(mark);
  if (at < 0) return text;
  const result = new TextBuilder();
  let done = 0;
  for (; at >= 0; at = text.indexOf(mark, done)) {
    const replacement = replace(at);
    if (at > done) result.add(text.slice(done, at));
    result.add(replacement[0]);
    done = at + replacement[1];
  }
  result.add(text.slice(done));
  return result.toString();
}
