import { consulGetter } from "@flatpack/consul";
import { ConfigError, chain, int, port, secret, string, Unmarshaller } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";

class Config {
  database = {
    host: string(),
    port: port({ default: 5432 }),
    password: secret(),
    maxConns: int({ default: 10, min: 1 }),
  };
}

// Consul's address and token come from CONSUL_HTTP_ADDR and CONSUL_HTTP_TOKEN.
const isProduction = process.env.NODE_ENV === "production";
const source = chain(isProduction ? consulGetter({ prefix: "shop" }) : dotenvGetter(), envGetter());

try {
  const config = await new Unmarshaller(source).unmarshal(Config);
  console.log(JSON.stringify(config));
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
}
