import type { Getter, Key } from "@flatpack/core";

interface CommonOptions {
  /** Whether a file, the key or the section may be absent. By default none may. */
  optional?: boolean | undefined;
  /** Reads only this object of the document: `production`, or `tool.shop` for a nested one. */
  section?: string | undefined;
}

/** Options for documents that are files. */
export interface FileOptions extends CommonOptions {
  /** One file or several; a later one wins. */
  path: string | URL | readonly (string | URL)[];
  /**
   * The encoding of a file that has no byte-order mark, such as `windows-1251`. By default UTF-8
   * and UTF-16 are detected, and other bytes are read as Windows-1252 with a warning.
   */
  encoding?: string | undefined;
  source?: undefined;
  key?: undefined;
}

/** Options for a document that is one value in another source. */
export interface ValueOptions extends CommonOptions {
  /** The source that holds the document. It is watched and closed with this one. */
  source: Getter;
  /** The document's name there, such as `shop/config.yaml` or `APP_CONFIG`. */
  key: string | Key;
  path?: undefined;
  encoding?: undefined;
}

/** Where a document is: in files, or in one value of another source. */
export type DocumentOptions = FileOptions | ValueOptions;

const NAMES = ["path", "encoding", "source", "key", "optional", "section"];

function faultIn(options: DocumentOptions): string | undefined {
  if (typeof options !== "object" || !options || options instanceof URL || Array.isArray(options)) {
    return "takes options: write { path } or { source, key }";
  }
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) return `has no option ${JSON.stringify(unknown)}; it takes ${NAMES.join(", ")}`;
  const { path, encoding, source, key, section } = options;
  if (section !== undefined && (typeof section !== "string" || !section)) {
    return "needs a name for section";
  }
  if (source === undefined && key === undefined) {
    return [path ?? []].flat().length ? undefined : "needs path, or source and key";
  }
  if (path !== undefined || encoding !== undefined) {
    return "takes path and encoding, or source and key, but not both";
  }
  if (typeof source?.get !== "function") return "needs a source, such as consulGetter(), for key";
  const hasKey = typeof key === "string" ? /[^/]/.test(key) : key?.path?.length;
  return hasKey ? undefined : "needs a key: the name of the document in source";
}

/** Refuses options that JavaScript lets through, for the function `caller`. */
export function checkOptions(options: DocumentOptions, caller: string): void {
  const fault = faultIn(options);
  if (fault) throw new TypeError(`${caller} ${fault}`);
}
