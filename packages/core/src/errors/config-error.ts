import { brand } from "../contracts/brand.ts";
import type { Problem } from "./problem.ts";

/** The width of a column. A long cell overflows instead of pushing every row out. */
function widthOf(cells: string[], most: number): number {
  return cells.reduce((width, { length }) => (length > most ? width : Math.max(width, length)), 0);
}

function report(errors: readonly Problem[]): string {
  const rows = errors.map(({ variable, origin, reason }) => ({
    name: variable ?? origin ?? "",
    place: (variable && origin) ?? "",
    reason,
  }));
  const nameWidth = widthOf(
    rows.map((row) => row.name),
    40,
  );
  const reasonWidth = widthOf(
    rows.map((row) => row.reason),
    60,
  );
  const lines = rows.map(({ name, reason, place }) =>
    `\n  ${name && `${name.padEnd(nameWidth)}  `}${reason.padEnd(reasonWidth)}  ${place}`.trimEnd(),
  );
  return `${rows.length} problem${rows.length === 1 ? "" : "s"} in the configuration${lines.join("")}`;
}

/** Everything that is wrong with a configuration. Its message is the report for the operator. */
export class ConfigError extends Error {
  /** Every problem, in the order of the report. */
  declare readonly errors: readonly Problem[];

  constructor(errors: readonly Problem[]) {
    super(report(errors));
    // An accessor, or Node would print each problem again, with a stack, under the report.
    Object.defineProperty(this, "errors", { get: () => errors });
  }

  toJSON(): { name: string; message: string; errors: readonly Problem[] } {
    return { name: this.name, message: this.message, errors: this.errors };
  }
}
ConfigError.prototype.name = "ConfigError";
brand(ConfigError, "ConfigError");
