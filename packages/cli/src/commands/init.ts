import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { SourceError } from "@flatpack/core";
import { parseDotenv } from "@flatpack/dotenv";
import { decode, readFile, reasonOf } from "@flatpack/file-watch";
import { REFERENCE, shapeText } from "../init/shape-text.ts";
import { variablesIn } from "../init/variables-in.ts";
import type { Outcome } from "../outcome.ts";
import { paintFor } from "../text/paint.ts";
import { report } from "../text/report.ts";
import { UsageError } from "../usage-error.ts";

const MAX_FILE_MIB = 16;

function isInstalled(name: string): boolean {
  try {
    return !!createRequire(resolve("config.js")).resolve(name);
  } catch {
    return false;
  }
}

/** The file's text, for its comments, and what the parser makes of it. */
function read(path: string): ReturnType<typeof parseDotenv> & { text: string } {
  try {
    const bytes = readFile(path, MAX_FILE_MIB);
    // The parser gives the warning about an encoding.
    return { ...parseDotenv(bytes, { path }), text: decode(bytes, { origin: path, warn() {} }) };
  } catch (error) {
    throw new UsageError(
      `${path} ${error instanceof SourceError ? error.reason : reasonOf(error)}`,
    );
  }
}

/** Prints a shape for the variables of a .env file. */
export async function init(file: string | undefined): Promise<Outcome> {
  const path = file ?? [".env.example", ".env"].find((name) => existsSync(name));
  if (!path) throw new UsageError("found no .env.example or .env; name the file to read");
  const { text, values, warnings } = read(path);
  const variables = variablesIn(text, values);
  if (!variables.length) throw new UsageError(`${path} has no line of the form NAME=value`);

  const referring = Object.keys(values).find((name) => REFERENCE.test(values[name] as string));
  if (referring) {
    warnings.push(
      `${path}: ${referring} refers to another variable; load it with dotenvGetter({ expand: true })`,
    );
  }
  const core =
    isInstalled("flatpack") && !isInstalled("@flatpack/core") ? "flatpack" : "@flatpack/core";
  return {
    code: 0,
    stdout: shapeText(variables, core),
    stderr: report({ warnings }, paintFor(process.stderr)),
  };
}
