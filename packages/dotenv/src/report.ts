import { SourceError } from "@flatpack/core";
import { MAX_WARNINGS } from "./limits.ts";

/** Collects what is doubtful about one file. No message may hold any part of a value. */
export class Report {
  readonly path: string;
  readonly warnings: string[] = [];

  constructor(path: string) {
    this.path = path;
  }

  warn(line: number, doubt: string): void {
    const count = this.warnings.length;
    if (count > MAX_WARNINGS) return;
    const text = count < MAX_WARNINGS ? doubt : `further warnings are left out; mend those above`;
    this.warnings.push(`${this.path}:${line}: ${text}`);
  }

  error(reason: string, line?: number): SourceError {
    return new SourceError(reason, { origin: line ? `${this.path}:${line}` : this.path });
  }
}
