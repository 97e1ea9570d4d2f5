import { printable } from "@flatpack/disclosure";

/** The line that says why a command failed, in the form of the argument parser's own. */
export function failure(message: string): string {
  return `error: ${printable(message)}\n`;
}
