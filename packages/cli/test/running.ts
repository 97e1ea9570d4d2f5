import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { readFileSync } from "node:fs";
import { until } from "@flatpack/test-servers";
import { type Project, type RunOptions, resultOf } from "./project.ts";

/** The arguments of a command that prints its environment as JSON. */
export const PRINT_ENV: string[] = ["--", "node", "-p", "JSON.stringify(process.env)"];

/** A program that prints its pid and `GREETING`, and then stays. */
export const SERVER =
  "console.log('up ' + process.pid + ' ' + process.env.GREETING); setInterval(() => {}, 1000);";

/** The environment that `flatpack run` gives its command, less what the test itself sets. */
export async function environmentOf(
  project: Project,
  args: string,
  options?: RunOptions,
): Promise<object> {
  const { code, stdout, stderr } = await project.run([...args.split(" "), ...PRINT_ENV], options);
  if (code !== 0) throw new Error(stderr);
  const { PATH, HOME, ...rest } = JSON.parse(stdout);
  return rest;
}

export function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // An orphan that has ended is listed until something collects it.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** A `flatpack run` that is under way, with what it has printed so far. */
export class Running {
  readonly process: ChildProcessWithoutNullStreams;
  readonly result: ReturnType<typeof resultOf>;
  output = "";

  constructor(project: Project, args: string, options?: RunOptions) {
    this.process = project.start(["flatpack", ...args.split(" ")], options);
    this.result = resultOf(this.process);
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.on("data", (text) => (this.output += text));
    }
  }

  async prints(pattern: RegExp): Promise<RegExpExecArray> {
    return until(String(pattern), () => pattern.exec(this.output)).catch((error) => {
      throw new Error(`${error.message} in: ${this.output}`);
    });
  }

  /** The pid of the `SERVER` that has this greeting, once it is up. */
  async server(greeting: string): Promise<number> {
    return Number((await this.prints(new RegExp(`up (\\d+) ${greeting}\\s`)))[1]);
  }

  /** The greeting of each `SERVER` so far. */
  get starts(): string[] {
    return this.output.match(/(?<=up \d+ )\S+/g) ?? [];
  }
}
