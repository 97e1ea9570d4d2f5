import { Key } from "@flatpack/core";

/** One flag on the command line. */
export interface Flag {
  /** As it was typed, without a value: `--max-conns`. */
  typed: string;
  key: Key;
  /** Its place among the arguments. */
  index: number;
  /** The value in the same argument, after `=`. */
  attached: string | undefined;
  /** The next argument, unless that is a flag. It is the value only if the field takes one. */
  next: string | undefined;
}

/** The usual flag for a variable's name: `--max-conns` for `MAX_CONNS`. */
export function asFlag(variable: string): string {
  return `--${variable.toLowerCase().replaceAll("_", "-")}`;
}

// `-5`, `-.5`, `-` and `-----BEGIN` are values. A space ends the name as `=` does, for a flag and
// its value that were passed as one argument.
const FLAG = /^((?:--|-(?![\d.]))([^-=\s][^=\s]*))(?:[=\s](.*))?$/s;

/** The flags before `--`. A value never looks like a flag, so this needs no field's type. */
export function scan(args: readonly string[]): Flag[] {
  const end = args.indexOf("--");
  const words = end < 0 ? args : args.slice(0, end);
  return words.flatMap((word, index) => {
    const [, typed, name, attached] = FLAG.exec(word) ?? [];
    if (!typed || !name) return [];
    const after = words[index + 1];
    const next = after === undefined || FLAG.test(after) ? undefined : after;
    return [{ typed, key: new Key([name]), index, attached, next }];
  });
}
