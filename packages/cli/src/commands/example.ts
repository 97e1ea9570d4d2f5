import { readFile } from "node:fs/promises";
import { printable } from "@flatpack/disclosure";
import { exampleText } from "../example/example-text.ts";
import { format1Lines, isFormat1 } from "../example/format-1.ts";
import { type ConfigModule, loadModule } from "../module/load-module.ts";
import type { Outcome } from "../outcome.ts";
import { failure } from "../text/failure.ts";
import { UsageError } from "../usage-error.ts";

function linesOf(text: string): string[] {
  return text.trimEnd().split(/\r\n?|\n/);
}

/** How the file differs from the example. It never quotes the file, which may be a real .env. */
async function differenceOf(file: string, module: ConfigModule): Promise<string | undefined> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === "ENOENT" ? "does not exist" : `cannot be read (${code})`;
  }
  // Windows PowerShell redirects output as UTF-16.
  const found = linesOf(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  const expected = isFormat1(found) ? format1Lines(module, found) : linesOf(exampleText(module));
  const at = expected.findIndex((line, index) => line !== found[index]);
  if (at >= 0) return `is out of date: line ${at + 1} should be "${expected[at]}"`;
  if (found.length === expected.length) return undefined;
  return `is out of date: it should end at line ${expected.length}`;
}

/** Prints a .env.example, or compares the file `check` with it. */
export async function example(path: string, { check }: { check?: string }): Promise<Outcome> {
  if (check === "") throw new UsageError("--check needs the name of a file");
  const module = await loadModule(path);
  if (check === undefined) return { code: 0, stdout: exampleText(module) };
  const difference = await differenceOf(check, module);
  if (!difference) return { code: 0, stdout: `${printable(check)} is up to date.\n` };
  // Not a command to paste: it would overwrite the file, which may be a real .env.
  const mend = "Without --check, the command prints what the file should hold.";
  return { code: 1, stderr: `${failure(`${check} ${difference}`)}${mend}\n` };
}
