import { chain, int, list, port, secret, string } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { flagsGetter } from "@flatpack/flags";
import { yamlGetter } from "@flatpack/yaml";

export class Config {
  release = string();
  verbose = false;
  database = {
    host: string(),
    maxConns: int({ default: 10, min: 1, description: "The size of the pool" }),
    password: secret(),
  };
  servers = list({ host: string(), port: port({ default: 443 }) });
}

export const source = chain(
  yamlGetter({ path: "config.yaml" }),
  dotenvGetter(),
  envGetter(),
  flagsGetter(),
);
