import type { ConfigError, Problem } from "@flatpack/core";

/** What a load has to say. */
export interface Findings {
  problems: Problem[];
  /** How many problems there are besides, where they are too many to list. */
  omitted?: number;
  warnings: string[];
}

/** The findings of a load that threw. */
export function findingsOf({ errors, message }: ConfigError): Findings {
  // A report starts with the number of all its problems.
  const omitted = Number.parseInt(message, 10) - errors.length;
  return { problems: [...errors], ...(omitted > 0 && { omitted }), warnings: [] };
}
