/** One line of the results. */
export interface Row {
  work: string;
  /** The figures behind the result. */
  figures: string;
  result: number;
  /** The greatest result that meets the target. Absent for a figure that has none. */
  target?: number;
  unit: string;
}

export const HEADER = "| Work | Result | Target | Figures |\n|---|---|---|---|";

export function round(value: number): number {
  return Number(value.toPrecision(3));
}

export function listFigures(figures: Record<string, number>, unit: string, scale = 1): string {
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${round(value * scale)} ${unit}`)
    .join(", ");
}

export function formatRow({ work, figures, result, target, unit }: Row): string {
  const verdict =
    target === undefined ? "" : `≤ ${target}${unit}: ${result <= target ? "met" : "**missed**"}`;
  return `| ${work} | ${round(result)}${unit} | ${verdict} | ${figures} |`;
}
