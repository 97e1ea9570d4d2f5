import { ConfigError } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";
import { CommanderError } from "commander";
import { failureOf } from "./module/own-load.ts";
import type { Outcome } from "./outcome.ts";
import { program } from "./program.ts";
import { failure } from "./text/failure.ts";
import { paintFor } from "./text/paint.ts";
import { report } from "./text/report.ts";
import { thrownMessage } from "./text/thrown-message.ts";
import { UsageError } from "./usage-error.ts";

/** Runs one command line. It never rejects, and only `run` prints anything itself. */
export async function run(args: string[]): Promise<Outcome> {
  let outcome: Outcome = { code: 0 };
  let stdout = "";
  let stderr = "";
  // The parser drops `--`, and then a module could not be told from a command.
  const end = args[0] === "run" && args.includes("--") ? args.indexOf("--") : args.length;
  try {
    await program(
      {
        writeOut: (text) => (stdout += text),
        writeErr: (text) => (stderr += text),
        outputError: (text, write) => write(text.split("\n").map(printable).join("\n")),
      },
      (result) => (outcome = result),
      args.slice(end + 1),
    ).parseAsync(args.slice(0, end), { from: "user" });
    return outcome;
  } catch (error) {
    if (error instanceof CommanderError) return { code: error.exitCode ? 2 : 0, stdout, stderr };
    if (error instanceof ConfigError) {
      return { code: 1, stderr: report(failureOf(error), paintFor(process.stderr)) };
    }
    const message = error instanceof UsageError ? error.message : thrownMessage(error);
    return { code: 2, stderr: failure(message) };
  }
}
