import { readFile, reasonOf } from "@flatpack/file-watch";

const MAX_VALUE_MIB = 1;
const EAGER_CHARACTERS = 16 << 20;

/** The value in a file, or why there is none, worded to follow the file's path. */
export type Content = { value: string } | { fault: string };

function decode(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads a file that holds one value. A secret's encoding is never guessed. */
export function readValue(path: string): Content {
  try {
    const text = decode(readFile(path, MAX_VALUE_MIB));
    return text === undefined || text.includes("\0")
      ? { fault: "is not UTF-8 text; save it as UTF-8, or as base64 if it is binary" }
      : { value: text.replace(/(?:\r\n|\n|\r)$/, "") };
  } catch (error) {
    return { fault: reasonOf(error) };
  }
}

/**
 * Reads files now for use later, since an old version of a volume is deleted as soon as it is
 * replaced. A volume holds 1 MiB at most; past 16 MiB, a file is read only when it is asked for.
 */
export function eagerReader(): (path: string) => () => Content {
  let budget = EAGER_CHARACTERS;
  return (path) => {
    let content = budget > 0 ? readValue(path) : undefined;
    if (content && "value" in content) budget -= content.value.length;
    return () => {
      content ??= readValue(path);
      return content;
    };
  };
}
