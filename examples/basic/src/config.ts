import { duration, port, secret, string } from "@flatpack/core";

export class Config {
  database = {
    host: "localhost",
    port: port({ default: 5432 }),
    password: secret(),
  };
  widgetFactory = string({ description: "Which factory makes the widgets" });
  timeout = duration({ default: "30s" });

  validate(): void {
    if (this.timeout > 60_000) throw new Error("timeout must be at most a minute");
  }
}
