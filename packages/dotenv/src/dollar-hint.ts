import type { ContentOptions } from "./options.ts";
import type { ParsedFile } from "./parse-file.ts";
import type { Assignment } from "./scan.ts";

/** Whether a text holds `$NAME` for a name that is set. */
function refersToName(text: string, files: ParsedFile[], options: ContentOptions): boolean {
  const env = options.env ?? process.env;
  for (const [, name = ""] of text.matchAll(/(?<![\\$])\$([A-Za-z_]\w*)/g)) {
    if (files.some(({ assignments }) => assignments.has(name))) return true;
    // Shells set names such as `_`, which a password may hold by chance.
    if (name.length > 2 && Object.hasOwn(env, name)) return true;
  }
  return false;
}

/**
 * What a `$` in a value was probably meant to do and did not. It names no reference, since what
 * follows a `$` may be part of a password.
 */
export function dollarHint(
  { value, written, literal }: Assignment,
  files: ParsedFile[],
  options: ContentOptions,
): string | undefined {
  if (written && /(?<!\\)\$\$/.test(written)) {
    return "has $$, which is one dollar sign only to Docker Compose; write \\$, or use single quotes";
  }
  // The load itself hints at `${NAME}`, in every source.
  if (options.expand || literal || value.includes("${")) return undefined;
  return refersToName(value, files, options)
    ? "has a $ before the name of a variable, but was not expanded; set expand: true, or use single quotes"
    : undefined;
}
