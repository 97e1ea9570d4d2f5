import { ConfigError, type Problem } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";
import type { Paint } from "./paint.ts";

/** The warnings, then the same report that the app would fail with. Empty if all is well. */
export function report(problems: readonly Problem[], warnings: string[], paint: Paint): string {
  const lines = warnings.map((warning) => `${paint("yellow", "warning:")} ${printable(warning)}`);
  if (problems.length) {
    const [heading = "", ...rows] = new ConfigError(problems).message.split("\n").map(printable);
    lines.push(paint("red", heading), rows.join("\n"));
  }
  return lines.map((line) => `${line}\n`).join("");
}
