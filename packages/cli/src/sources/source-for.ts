import { chain, type Getter } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import type { ConfigModule } from "../module/load-module.ts";
import { UsageError } from "../usage-error.ts";
import { type NamedSource, openSource, SOURCES } from "./named-sources.ts";

/** The module's own source, or else the named sources or .env, under the environment. */
export async function sourceFor({ source }: ConfigModule, named: NamedSource[]): Promise<Getter> {
  const [first] = named;
  if (source && first) {
    throw new UsageError(
      `${first.flag} cannot be used with a module that exports its own source: ${SOURCES[first.flag].inCode}`,
    );
  }
  if (source) return source;
  const sources = first ? await Promise.all(named.map(openSource)) : [dotenvGetter()];
  return chain(...sources, envGetter());
}
