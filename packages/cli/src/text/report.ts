import { ConfigError } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";
import type { Findings } from "../findings.ts";
import type { Paint } from "./paint.ts";

/** The warnings, then the same report that the app would fail with. Empty if all is well. */
export function report(
  { problems = [], omitted, warnings = [] }: Partial<Findings>,
  paint: Paint,
): string {
  const lines = warnings.map((warning) => `${paint("yellow", "warning:")} ${printable(warning)}`);
  if (problems.length || omitted) {
    const { message } = new ConfigError(problems, omitted);
    const [heading = "", ...rows] = message.split("\n").map(printable);
    lines.push(paint("red", heading), rows.join("\n"));
  }
  return lines.map((line) => `${line}\n`).join("");
}
