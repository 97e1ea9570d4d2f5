import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { manifestOf, root } from "./manifest.ts";

/** How a command ended. */
export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A command that has been started. */
export interface Running {
  outcome: Promise<Outcome>;
  kill(): void;
}

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

/** The pinned pnpm. */
export const pnpm: Command = ["npx", "--yes", String(manifestOf(root).packageManager)];

// Through these, the test runner would lend an app its mode, and the checkout's tools and modules.
const {
  NODE_ENV: _mode,
  NODE_PATH: _modules,
  PATH: inheritedPath = "",
  ...inherited
} = process.env;
const PATH = inheritedPath
  .split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter);

const QUICK_NPM = { npm_config_audit: "false", npm_config_fund: "false" };

/** A temporary folder outside the checkout, and the commands run in it. */
export class Folder {
  readonly path: string;
  readonly #searchPath: string;

  /** `programs` is a folder whose commands come before those of the machine. */
  constructor(
    path: string = realpathSync(mkdtempSync(join(tmpdir(), "flatpack-install-"))),
    programs?: string,
  ) {
    this.path = path;
    this.#searchPath = programs ? programs + delimiter + PATH : PATH;
  }

  write(file: string, content: string): void {
    mkdirSync(dirname(join(this.path, file)), { recursive: true });
    writeFileSync(join(this.path, file), content);
  }

  /** Starts a program with no variables but `PATH` and those given. */
  start([file, ...args]: Command, env: NodeJS.ProcessEnv = {}): Running {
    const child = spawn(file, args, {
      cwd: this.path,
      env: { PATH: this.#searchPath, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 540_000,
    });
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return {
      outcome: ended.then(([stdout, stderr, [code]]) => ({ code, stdout, stderr })),
      kill: () => void child.kill("SIGKILL"),
    };
  }

  /** Runs a program as `start` does, to its end, whether or not it fails. */
  run(command: Command, env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
    return this.start(command, env).outcome;
  }

  /** Runs a tool with the user's settings, such as their registry. Rejects if it fails. */
  async tool(...command: Command): Promise<string> {
    // A git hook's variables would point git at the checkout.
    const settings = Object.entries(inherited).filter(
      ([name]) => !/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name),
    );
    const { code, stdout, stderr } = await this.run(command, {
      ...Object.fromEntries(settings),
      ...QUICK_NPM,
    });
    if (code !== 0) throw new Error(`${command.join(" ")} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}

/** The path of one of the checkout's development tools. */
export function bin(name: string): string {
  return join(root, "node_modules/.bin", name);
}
