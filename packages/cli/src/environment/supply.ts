import type { Getter } from "@flatpack/core";

export type Variables = Record<string, string | undefined>;

/** What `run` loads, and what it makes of the result. */
export interface Supply {
  shape: object;
  source: Getter;
  /** The command's environment, from the variables of a load and those that `flatpack` was given. */
  merge(loaded: Variables, inherited: Variables, warn: (message: string) => void): Variables;
}
