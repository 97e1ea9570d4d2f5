import { relative, resolve } from "node:path";
import { ConfigError } from "@flatpack/core";
import { createJiti, type Jiti } from "jiti";
import { thrownMessage } from "../text/thrown-message.ts";
import { UsageError } from "../usage-error.ts";
import { disarmOrExit, ImportError, isFromOrExit } from "./own-load.ts";

const TIMEOUT_SECONDS = 60;
const SCRIPT = /\.[cm]?[jt]s$/;

function loaderFor(file: string): Jiti {
  // No cache, which would copy the module, with any secret default, to a temporary folder.
  const options = { fsCache: false, interopDefault: false };
  try {
    return createJiti(file, { ...options, tsconfigPaths: true });
  } catch {
    // A tsconfig.json may extend a package that a production install lacks.
    return createJiti(file, options);
  }
}

/** The line of the module that threw, if the stack shows it. */
function lineOf(error: unknown, file: string): string {
  const frames = String((error as Error | undefined)?.stack).split("\n");
  const frame = frames.find((line) => /^\s+at /.test(line) && line.includes(`${file}:`));
  const line = frame && /:(\d+):\d+\)?$/.exec(frame)?.[1];
  return line ? ` (${relative("", file)}:${line})` : "";
}

/** Whether a module that stopped halfway had exported its shape, and its source if it has one. */
function hasWhatIsNeeded(exports: Record<string, unknown> = {}): boolean {
  try {
    const shape = "Config" in exports ? exports.Config : exports.default;
    return !!shape && (!("source" in exports) || !!exports.source);
  } catch {
    // It passes one of them on from a module that it has not imported yet.
    return false;
  }
}

/** What a module exports; with `ownFailure`, only as far as the `orExit` at which it stopped. */
interface Imported {
  exports: unknown;
  ownFailure?: ImportError;
}

/** Runs a TypeScript or JavaScript file, ESM or CommonJS, and gives what it exports. */
export async function importModule(path: string): Promise<Imported> {
  const loader = loaderFor(resolve(path));
  let file: string;
  try {
    file = loader.resolve(resolve(path));
  } catch {
    throw new UsageError(`cannot find the module ${path} from ${process.cwd()}`);
  }
  // Run as code, a .env file would fail with its values in the message: "hunter2 is not defined".
  if (!SCRIPT.test(file)) {
    throw new UsageError(
      `${path} is not a TypeScript or JavaScript module; a .env file goes after --env-file`,
    );
  }
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise((_, reject) => {
    const giveUp = (): void => reject(new Error(`still running after ${TIMEOUT_SECONDS} seconds`));
    timer = setTimeout(giveUp, TIMEOUT_SECONDS * 1000).unref();
  });
  disarmOrExit();
  try {
    return { exports: await Promise.race([loader.import(file), timeout]) };
  } catch (error) {
    const exports = loader.cache[file]?.exports;
    if (isFromOrExit(error) && hasWhatIsNeeded(exports)) {
      return { exports, ownFailure: new ImportError(error) };
    }
    if (error instanceof ConfigError) throw new ImportError(error);
    throw new UsageError(`cannot load ${path}: ${thrownMessage(error)}${lineOf(error, file)}`);
  } finally {
    clearTimeout(timer);
  }
}
