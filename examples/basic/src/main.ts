import { ConfigError, chain, Unmarshaller } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { Config } from "./config.ts";

try {
  console.log(await new Unmarshaller(chain(dotenvGetter(), envGetter())).unmarshal(Config));
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
}
