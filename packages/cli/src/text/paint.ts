const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

/** Gives text a style, where the stream can show one. */
export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Colours text for a terminal, unless `NO_COLOR` is set. */
export function paintFor(stream: { isTTY?: boolean }): Paint {
  const { NO_COLOR, TERM } = process.env;
  const hasColour = stream.isTTY && !NO_COLOR && TERM !== "dumb";
  return (style, text) => (hasColour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
