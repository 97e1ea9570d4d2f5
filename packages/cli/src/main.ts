import { writeSync } from "node:fs";
import { isFromOrExit } from "./module/own-load.ts";
import type { Outcome } from "./outcome.ts";
import { run } from "./run.ts";
import { failure } from "./text/failure.ts";
import { thrownMessage } from "./text/thrown-message.ts";

// To die of any other could leave a core dump, with the secrets in it.
const RAISED_AGAIN = ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL", "SIGUSR2"];

type Write = NodeJS.WriteStream["write"];

/** Resolves once the text, and all that was written before it, has left the process. */
function flush(write: Write, text = ""): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => write(text, resolve));
}

/** Runs the `flatpack` command with the arguments of this process, then ends the process. */
export async function main(): Promise<never> {
  const { stdout, stderr } = process;
  const writeOut: Write = stdout.write.bind(stdout);
  const writeError: Write = stderr.write.bind(stderr);
  // What the user's module logs must not end up in JSON or in a generated file.
  stdout.write = writeError;
  // A failed write is handled by its callback, but the event would crash the process if unheard.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});

  // Otherwise a module that calls process.exit(0) would pass any check.
  const onEarlyExit = (): void => {
    process.exitCode = 2;
    writeSync(2, failure("the module ended the process, or awaits what never happens"));
  };
  process.on("exit", onEarlyExit);
  const crash = new Promise<Outcome>((resolve) => {
    const onCrash = (error: unknown): void => {
      // A load that the module did not await has no bearing on the command's own.
      if (isFromOrExit(error)) return;
      resolve({ code: 2, stderr: failure(`uncaught error: ${thrownMessage(error)}`) });
    };
    process.on("uncaughtException", onCrash).on("unhandledRejection", onCrash);
  });

  // Taken out, or a flagsGetter() in the user's module would read them as the app's.
  const args = process.argv.splice(2);
  let outcome = await Promise.race([run(args), crash]);
  process.off("exit", onEarlyExit);
  const error = outcome.stdout && (await flush(writeOut, outcome.stdout));
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (error && error.code !== "EPIPE") {
    outcome = { code: 2, stderr: failure(`cannot write the output: ${error.message}`) };
  }
  await flush(writeError, outcome.stderr);
  if (outcome.signal && RAISED_AGAIN.includes(outcome.signal)) {
    // A shell's loop stops at Ctrl-C only if the command died of the signal.
    process.removeAllListeners(outcome.signal).kill(process.pid, outcome.signal);
  }
  // The module may have left a server or a timer running.
  process.exit(outcome.code);
}
