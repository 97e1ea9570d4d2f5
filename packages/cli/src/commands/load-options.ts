/** The options of the commands that read the sources. */
export interface LoadOptions {
  envFile?: string[];
  strict?: boolean;
  json?: boolean;
}
