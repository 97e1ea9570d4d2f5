import { CORE, Project } from "./project.ts";

const CONFIG = `${CORE}
export class Config {
  database = {
    host: "localhost",
    port: f.port({ default: 5432, alias: ["PGPORT"] }),
    password: f.secret(f.string({ description: "The password of the shop's role" })),
  };
  widgetFactory: string = f.string();
  timeout = f.duration({ default: "30s" });

  validate(): void {
    if (this.timeout > 60_000) throw new Error("timeout must be at most a minute");
  }
}`;

/** A .env file with which the shop loads. */
export const GOOD = "DATABASE_PASSWORD=hunter2\nWIDGET_FACTORY=acme\n";

/** A .env file with a bad value, a missing key and a typo. */
export const BAD = "# Mine\nDATABASE_PORT=80abc\nWIDGET_FACTRY=acme\n";

/** A typical app, with its shape in config.ts. */
export function shop(files: Record<string, string | Buffer> = {}): Project {
  return new Project({ "config.ts": CONFIG, ...files });
}
