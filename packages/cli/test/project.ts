import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import manifest from "../package.json" with { type: "json" };

const PACKAGE = join(import.meta.dirname, "..");
const PACKAGES = [...Object.keys(manifest.dependencies), ...Object.keys(manifest.devDependencies)];

// Node cannot open a pseudo-terminal by itself.
const ON_TERMINAL =
  "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])) % 256)";

/** Starts a module that uses core as `f`. */
export const CORE = 'import * as f from "@flatpack/core";';

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  /** The whole environment, besides `PATH` and `HOME`. */
  env?: Record<string, string>;
  input?: string | Buffer;
  /** Runs on a pseudo-terminal, whose screen is then `stdout`. */
  terminal?: boolean;
}

/** Waits for a process to end, with all that it printed. */
export async function resultOf(child: ChildProcessWithoutNullStreams): Promise<Result> {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  const [code] = await once(child, "close");
  return { code, ...output };
}

/** An app in a temporary folder, with the built command installed as npm lays it out. */
export class Project {
  readonly folder: string = realpathSync(mkdtempSync(join(tmpdir(), "flatpack-cli-")));

  constructor(files: Record<string, string | Buffer> = {}, without: string[] = []) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    const modules = join(this.folder, "node_modules");
    for (const file of ["package.json", ...manifest.files]) {
      cpSync(join(PACKAGE, file), join(modules, manifest.name, file), { recursive: true });
    }
    for (const name of PACKAGES.filter((name) => !without.includes(name))) {
      mkdirSync(dirname(join(modules, name)), { recursive: true });
      symlinkSync(join(PACKAGE, "node_modules", name), join(modules, name));
    }
    mkdirSync(join(modules, ".bin"));
    symlinkSync(
      join(modules, manifest.name, manifest.bin.flatpack),
      join(modules, ".bin/flatpack"),
    );
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  write(name: string, content: string | Buffer): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  /** Starts a command as an npm script would. It is killed when the test ends. */
  start(command: string[], { env, terminal }: RunOptions = {}): ChildProcessWithoutNullStreams {
    const [file = "", ...args] = terminal ? ["python3", "-c", ON_TERMINAL, ...command] : command;
    const bins = [join(this.folder, "node_modules/.bin"), dirname(process.execPath)];
    const PATH = [...bins, process.env.PATH].join(delimiter);
    const child = spawn(file, args, { cwd: this.folder, env: { PATH, HOME: this.folder, ...env } });
    // The command need not read all of its input.
    child.stdin.on("error", () => {});
    onTestFinished(() => void child.kill("SIGKILL"));
    return child;
  }

  /** Runs `flatpack` to its end. A string of arguments is split at its spaces. */
  run(args: string | string[], options: RunOptions = {}): Promise<Result> {
    const words = typeof args === "string" ? args.split(" ") : args;
    const child = this.start(["flatpack", ...words], options);
    if (!options.terminal) child.stdin.end(options.input);
    return resultOf(child);
  }
}
