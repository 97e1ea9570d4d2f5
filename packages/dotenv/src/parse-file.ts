import { decode } from "@flatpack/file-watch";
import { MAX_FILE_BYTES, MAX_FILE_MIB } from "./limits.ts";
import type { ContentOptions } from "./options.ts";
import { Report } from "./report.ts";
import { type Assignment, scan } from "./scan.ts";

/** One file. */
export interface ParsedFile {
  assignments: Map<string, Assignment>;
  report: Report;
  /** The bytes of the values that have been expanded so far. */
  expanded: number;
}

export function parseFile(
  content: string | Uint8Array,
  path: string,
  { encoding, expand }: ContentOptions,
): ParsedFile {
  const report = new Report(path);
  if (Buffer.byteLength(content) > MAX_FILE_BYTES) {
    throw report.error(`is larger than the limit of ${MAX_FILE_MIB} MiB`);
  }
  const text = decode(content, {
    origin: path,
    encoding,
    warn: (line, doubt) => report.warn(line, doubt),
  });
  return { assignments: scan(text, report, !!expand), report, expanded: 0 };
}
