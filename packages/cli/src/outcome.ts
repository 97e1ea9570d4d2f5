/** What a command prints, and how the process ends. */
export interface Outcome {
  /** 0 for success, 1 for a bad configuration, 2 for a mistake in the use of the command. */
  code: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}
