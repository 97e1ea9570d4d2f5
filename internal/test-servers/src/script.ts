import { spawn } from "node:child_process";
import { once } from "node:events";
import { reap } from "./reaper.ts";
import { until } from "./until.ts";

/** Options of a child process. */
export interface ScriptOptions {
  /** Where it runs, which is also where a script's imports are resolved from. */
  cwd?: string;
  /** Added to this process's variables; `undefined` removes one. */
  env?: Record<string, string | undefined>;
  /** When it counts as hung and is killed. Defaults to 45 seconds. */
  timeout?: number;
}

/** How a child process ended. */
export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Milliseconds from its last output to its exit. */
  lingered: number;
}

/** A running child process. */
export interface Script {
  /** Waits for its standard output or error to match. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  /** Closes its standard input: a signal that leaves no handle open in the child. */
  endInput(): void;
  kill(signal?: NodeJS.Signals): void;
  /** Rejects if the process had to be killed at the time-out. */
  exited: Promise<Outcome>;
}

/** Starts Node with these arguments, such as `["--import", "tsx", "src/main.ts"]`. */
export function startNode(args: string[], options: ScriptOptions = {}): Script {
  const { cwd, env, timeout = 45_000 } = options;
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
  });
  reap(child);
  const output = { stdout: "", stderr: "" };
  const everything = (): string => output.stdout + output.stderr;
  let lastOutput = Date.now();
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
      lastOutput = Date.now();
    });
  }

  let ended = false;
  const exited = once(child, "close", { signal: AbortSignal.timeout(timeout) }).then(
    ([code]): Outcome => {
      ended = true;
      return { code, ...output, lingered: Date.now() - lastOutput };
    },
    (cause) => {
      ended = true;
      child.kill("SIGKILL");
      throw new Error(`The script did not exit by itself. It printed:\n${everything()}`, { cause });
    },
  );
  // A test that fails early never awaits it.
  exited.catch(() => {});

  return {
    async waitFor(pattern) {
      await until(String(pattern), () => ended || pattern.test(everything()), timeout * 2);
      const match = pattern.exec(everything());
      if (!match) throw new Error(`The script never printed ${pattern}, only:\n${everything()}`);
      return match;
    },
    endInput: () => void child.stdin.end(),
    kill: (signal) => void child.kill(signal),
    exited,
  };
}

/** Starts the source of an ES module. It imports the built packages, as a user's script would. */
export function startScript(source: string, options?: ScriptOptions): Script {
  return startNode(["--input-type=module", "--eval", source], options);
}

/** Runs the source of an ES module, and rejects unless it exits by itself. */
export function runScript(source: string, options?: ScriptOptions): Promise<Outcome> {
  const script = startScript(source, options);
  script.endInput();
  return script.exited;
}
