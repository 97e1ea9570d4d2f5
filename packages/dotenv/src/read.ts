import { chain, type Entry, type Getter, indexedGetter, Key, SourceError } from "@flatpack/core";
import { isAbsent, type Location, readFile, reasonOf } from "@flatpack/file-watch";
import { expand } from "./expand.ts";
import { MAX_FILE_MIB } from "./limits.ts";
import type { DotenvGetterOptions } from "./options.ts";
import { type ParsedFile, parseFile } from "./parse-file.ts";

function contentOf({ name, path }: Location, options: DotenvGetterOptions): Uint8Array | string {
  try {
    return readFile(path, MAX_FILE_MIB);
  } catch (cause) {
    const isDefault = options.path === undefined;
    // A directory called .env is a Python virtual environment.
    const absent = isAbsent(cause) || (isDefault && (cause as { code?: string }).code === "EISDIR");
    if (absent && (options.optional ?? isDefault)) return "";
    throw new SourceError(reasonOf(cause), { origin: name, cause });
  }
}

function viewOf({ assignments, report: { path } }: ParsedFile): Getter {
  const entries = Array.from(assignments.values(), ({ name, line, value, sensitive, used }) => {
    const entry: Entry = { value, origin: `${path}:${line}` };
    if (sensitive) entry.sensitive = true;
    if (used) entry.used = true;
    return [new Key([name]), entry] as const;
  });
  return indexedGetter(entries, { name: path, exclusive: true, variables: true, exactWins: true });
}

/** Reads the files into one view each, so that a load can tell which overrode which. */
export function read(
  locations: Location[],
  options: DotenvGetterOptions,
): { view: Getter; warnings: string[] } {
  const files = locations.map((location) =>
    parseFile(contentOf(location, options), location.name, options.encoding),
  );
  if (options.expand) expand(files, options.env);
  const views = files.map(viewOf);
  return {
    view: views.length === 1 ? (views[0] as Getter) : chain(...views),
    warnings: files.flatMap(({ report }) => report.warnings),
  };
}
