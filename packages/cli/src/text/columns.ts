import stringWidth from "string-width";

const MAX_WIDTH = 62;

/** Aligns rows for a terminal. A long cell overflows instead of pushing every row out. */
export function columns(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, at) => {
      const width = stringWidth(cell);
      widths[at] = Math.max(widths[at] ?? 0, width > MAX_WIDTH ? 0 : width);
    });
  }
  const pad = (cell: string, at: number): string =>
    cell + " ".repeat(Math.max(0, (widths[at] ?? 0) - stringWidth(cell)));
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
