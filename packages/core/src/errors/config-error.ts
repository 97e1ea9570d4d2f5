import { brand } from "../contracts/brand.ts";
import { MAX_SHOWN } from "../contracts/limits.ts";
import type { Problem } from "./problem.ts";

/** The width of a column. A long cell overflows instead of pushing every row out. */
function widthOf(cells: string[], most: number): number {
  return cells.reduce((width, { length }) => (length > most ? width : Math.max(width, length)), 0);
}

function report(errors: readonly Problem[], total: number): string {
  const rows = errors.slice(0, MAX_SHOWN).map(({ variable, origin, reason }) => ({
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
  if (total > rows.length) lines.push(`\n  and ${total - rows.length} more`);
  return `${total} problem${total === 1 ? "" : "s"} in the configuration${lines.join("")}`;
}

/** Everything that is wrong with a configuration. Its message is the report for the operator. */
export class ConfigError extends Error {
  /** The problems, up to 10,000 of them, in the order of the report. */
  declare readonly errors: readonly Problem[];

  /** `omitted` counts problems that are not in `errors`. */
  constructor(errors: readonly Problem[], omitted = 0) {
    super(report(errors, errors.length + omitted));
    // An accessor, or Node would print each problem again, with a stack, under the report.
    Object.defineProperty(this, "errors", { get: () => errors });
  }

  toJSON(): { name: string; message: string; errors: readonly Problem[] } {
    return { name: this.name, message: this.message, errors: this.errors };
  }
}
ConfigError.prototype.name = "ConfigError";
brand(ConfigError, "ConfigError");
