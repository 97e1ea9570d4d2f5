import { expectTypeOf } from "vitest";
import {
  boolean,
  int,
  oneOf,
  optional,
  port,
  type Secret,
  secret,
  string,
  variant,
} from "../index.ts";

class Config {
  nodeEnv = oneOf(["development", "production"], { default: "development" });
  editor = { path: string({ env: "SHOP_PATH", default: "/" }) };
  secureCookies = boolean({ defaultFrom: () => this.nodeEnv === "production" });
  level = oneOf(["debug", "info"], { defaultFrom: () => (this.secureCookies ? "info" : "debug") });
  sentryDsn = optional(secret(), { requiredWhen: () => this.nodeEnv === "production" });
  storage = variant(
    "driver",
    { s3: { bucket: string() }, local: { dir: "./data" } },
    { default: "local" },
  );
  workers = int({ default: 4, formerly: ["THREADS"], deprecated: "it is chosen for you" });
}

expectTypeOf<Config>().toEqualTypeOf<{
  nodeEnv: "development" | "production";
  editor: { path: string };
  secureCookies: boolean;
  level: "debug" | "info";
  sentryDsn: Secret<string> | undefined;
  storage: { driver: "s3"; bucket: string } | { driver: "local"; dir: string };
  workers: number;
}>();

// In a plain object, the argument needs its type: the object's own would be circular.
const shape = { port: port(), admin: port({ defaultFrom: (c: { port: number }) => c.port + 1 }) };
expectTypeOf(shape).toEqualTypeOf<{ port: number; admin: number }>();

// @ts-expect-error A computed default must be of the field's type.
port({ defaultFrom: () => true });
// @ts-expect-error A computed default must be one of the choices.
oneOf(["debug", "info"], { defaultFrom: () => "trace" });
// @ts-expect-error The default must be one of the cases.
variant("driver", { s3: {} }, { default: "local" });
// @ts-expect-error Only an optional field can be required by a condition.
string({ requiredWhen: () => true });
