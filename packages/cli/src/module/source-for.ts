import { chain, type Getter } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { UsageError } from "../usage-error.ts";
import type { ConfigModule } from "./load-module.ts";

/** The module's own source, or else the .env files under the environment. */
export function sourceFor({ source }: ConfigModule, envFiles: string[] | undefined): Getter {
  if (source && envFiles) {
    throw new UsageError(
      "--env-file cannot be used with a module that exports its own source: name the file there, with dotenvGetter({ path })",
    );
  }
  if (envFiles?.includes("")) throw new UsageError("--env-file needs the name of a file");
  return source ?? chain(dotenvGetter({ path: envFiles }), envGetter());
}
