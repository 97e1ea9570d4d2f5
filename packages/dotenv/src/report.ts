import { SourceError } from "@flatpack/core";
import { shorten } from "@flatpack/disclosure";
import { MAX_WARNINGS } from "./limits.ts";

/** A name as messages give it. A line of any length may be taken for one. */
export function shown(name: string): string {
  return shorten(name, 200);
}

/** Collects what is doubtful about one file. No message may hold any part of a value. */
export class Report {
  readonly path: string;
  /** The first warnings. */
  readonly warnings: { origin: string; doubt: string }[] = [];
  /** How many there are in all. */
  count = 0;

  constructor(path: string) {
    this.path = path;
  }

  /** A doubt that takes work to word is given as a function: a file can raise millions. */
  warn(line: number, doubt: string | (() => string)): void {
    if (this.count++ > MAX_WARNINGS) return;
    const origin = `${this.path}:${line}`;
    this.warnings.push({ origin, doubt: typeof doubt === "string" ? doubt : doubt() });
  }

  error(reason: string, line?: number): SourceError {
    return new SourceError(reason, { origin: line ? `${this.path}:${line}` : this.path });
  }
}

/** The first `limit` warnings of some files, and then one that counts the rest. */
export function warningsOf(reports: Report[], limit: number): string[] {
  const kept = reports.flatMap(({ warnings }) => warnings).slice(0, limit + 1);
  const rest = reports.reduce((sum, { count }) => sum + count, 0) - limit;
  return kept.map(({ origin, doubt }, at) =>
    at < limit || rest === 1
      ? `${origin}: ${doubt}`
      : `${origin}: ${rest} further warnings are left out; mend those above`,
  );
}
