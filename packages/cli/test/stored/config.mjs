// The shape of the stored examples in this folder. Neither it nor they may change.
import * as f from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";

export const source = f.chain(dotenvGetter(), envGetter({ prefix: "SHOP" }));

export class Config {
  name = f.string({ default: "Bob's Shop", description: "Shown in the title.\n\nKeep it short." });
  greeting = "Hello,\nworld";
  folder = "C:\\new";
  motto = 'say "hi" for $5';
  note = "";
  debug = false;
  level = f.oneOf(["debug", "info"], { default: "info" });
  database = {
    host: f.string(),
    port: f.port({ default: 5432, alias: ["PGPORT"] }),
    password: f.secret(),
    url: f.url({ default: "postgres://app:local@localhost/shop" }),
  };
  pgport = 5433;
  dbSSLMode = "disable";
  timeout = f.duration({ default: 90_000 });
  upload = f.bytes({ default: "1MiB" });
  accessTokenLifetime = 3600;
  maxTokens = f.int({ default: 10 });
  sendPasswordReset = true;
  apiKey = "development";
  pin = f.secret(f.int({ default: 1 }));
  webhook = "https://example.com/hooks/aB3dE6gH9jK2mN5pQ8sT1vW4";
  suffix = f.string({ allowEmpty: true });
  proxy = f.optional(f.url());
  tls = f.optional({ verify: true, ca: f.string() });
  hosts = f.list(f.string(), { default: ["a", "b"] });
  servers = f.list({ host: f.string(), port: 80 }, { default: [] });
  labels = f.map(f.string(), { default: { team: "web" } });
  extra = f.json({ default: { owner: "Bob's" } });
  vault = { unmarshalFrom() {} };
}
