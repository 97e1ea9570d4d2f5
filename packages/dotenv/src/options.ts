/** How the content of a file is read. */
export interface ContentOptions {
  /** Replaces `$NAME` and `${NAME:-default}` in values, except in single quotes. Off by default. */
  expand?: boolean | undefined;
  /** The environment that `expand` reads. Defaults to `process.env`. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * The encoding of a file that has no byte-order mark, such as `windows-1251`. By default UTF-8
   * and UTF-16 are detected, and other bytes are read as Windows-1252 with a warning.
   */
  encoding?: string | undefined;
}

/** Options of `parseDotenv`. */
export interface ParseDotenvOptions extends ContentOptions {
  /** What warnings and errors call the file. Defaults to `.env`. */
  path?: string | undefined;
}

/** Options of `dotenvGetter`. */
export interface DotenvGetterOptions extends ContentOptions {
  /** One file or several; a later one wins. Defaults to `.env` in the working directory. */
  path?: string | URL | readonly (string | URL)[] | undefined;
  /** Whether a file may be absent. By default `.env` may be, and a file named in `path` may not. */
  optional?: boolean | undefined;
}
