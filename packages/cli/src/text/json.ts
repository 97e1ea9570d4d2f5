import { Key } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";

/** Indented JSON that is safe to show on a terminal. A Key is written as `database.port`. */
export function json(value: unknown): string {
  const text = JSON.stringify(value, (_, part) => (part instanceof Key ? String(part) : part), 2);
  return `${text.split("\n").map(printable).join("\n")}\n`;
}
