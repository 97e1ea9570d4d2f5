/** One line of the results. */
export interface Row {
  work: string;
  /** The figures behind the result. */
  figures: string;
  /** Text stands for a failure, such as "out of memory". */
  result: number | string;
  /** The greatest result that meets the target. Absent for a figure that has none. */
  target?: number | undefined;
  unit: string;
}

/** The first two lines of the Markdown table. */
export const HEADER = "| Work | Result | Target | Figures |\n|---|---|---|---|";

/** To three significant digits. */
export function round(value: number): number {
  return Number(value.toPrecision(3));
}

/** "Flatpack 1.2 ms, dotenv 2 ms". Each value is multiplied by `scale`. */
export function listFigures(figures: Record<string, number>, unit: string, scale = 1): string {
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${round(value * scale)} ${unit}`)
    .join(", ");
}

/** A line of the Markdown table. The verdict is on the result before it is rounded. */
export function formatRow({ work, figures, result, target, unit }: Row): string {
  const isNumber = typeof result === "number";
  const verdict =
    target === undefined
      ? ""
      : `≤ ${target}${unit}: ${isNumber && result <= target ? "met" : "**missed**"}`;
  return `| ${work} | ${isNumber ? round(result) + unit : result} | ${verdict} | ${figures} |`;
}
