/** What a command prints, and how the process ends. */
export interface Outcome {
  /** 0 for success, 1 for a bad configuration, 2 for wrong usage; or the code of `run`'s child. */
  code: number;
  /** The signal that ended `run`'s child. */
  signal?: NodeJS.Signals;
  stdout?: string;
  stderr?: string;
}
