import { describe, expect, test } from "vitest";
import { CORE, Project } from "../../test/project.ts";
import { environmentOf } from "../../test/running.ts";

const MODULE = `${CORE}
import { dotenvGetter } from "@flatpack/dotenv";
export const source = f.prefixed(dotenvGetter(), "APP");
export class Config {
  stage = f.oneOf(["dev", "live"], { default: "dev" });
  editor = { path: f.string({ env: ["Shop_Path", "BASE"], formerly: "ROOT" }) };
  base = f.string({ env: "Shop_Path" });
  secure = f.boolean({ defaultFrom: () => this.stage === "live" });
  sentry = f.optional(f.secret(), { requiredWhen: () => this.stage === "live" });
  storage = f.variant("driver", { s3: { bucket: f.string() }, local: { dir: "./data" } }, { default: "local" });
  workers = f.int({ default: 4, formerly: ["THREADS"] });
  legacy = f.optional(f.string({ deprecated: "use APP_STAGE" }));
}`;

const project = (file = "") => new Project({ "a.ts": MODULE, ".env": `Shop_Path=/shop\n${file}` });

describe("env, defaultFrom, requiredWhen, variant, formerly and deprecated", () => {
  test("in example", async () => {
    const app = project();
    const { stdout } = await app.run("example a.ts");
    expect(stdout.slice(stdout.indexOf("\n\n") + 2)).toBe(`# one of dev, live
#APP_STAGE=dev

# Formerly ROOT.
# string; required; also read from BASE
Shop_Path=

# string; required
#Shop_Path=

# boolean; has a computed default
#APP_SECURE=

# secret string; required depending on other settings
#APP_SENTRY=

# one of s3, local
#APP_STORAGE_DRIVER=local

# string; required if APP_STORAGE_DRIVER=s3
#APP_STORAGE_BUCKET=

# Read only if APP_STORAGE_DRIVER=local.
# string
#APP_STORAGE_DIR=./data

# Formerly APP_THREADS.
# int
#APP_WORKERS=4

# Deprecated: use APP_STAGE
# string; optional
#APP_LEGACY=
`);
    app.write(".env", stdout.replace("\nShop_Path=", "$&/shop"));
    expect((await app.run("check a.ts --pedantic")).code).toBe(0);
  });

  test("in docs", async () => {
    const { stdout } = await project().run("docs a.ts");
    expect(stdout.replace(/[`\\]/g, "").split("\n").slice(3, -1)).toEqual([
      "| Shop_Path | string | yes |  | Formerly ROOT.<br>Also read from BASE. |",
      "| Shop_Path | string | yes |  |  |",
      "| APP_SECURE | boolean | no | (computed) |  |",
      "| APP_SENTRY | secret string | depending on other settings |  |  |",
      "| APP_STORAGE_DRIVER | one of s3, local | no | local |  |",
      "| APP_STORAGE_BUCKET | string | if APP_STORAGE_DRIVER=s3 |  |  |",
      "| APP_STORAGE_DIR | string | no | ./data | Read only if APP_STORAGE_DRIVER=local. |",
      "| APP_WORKERS | int | no | 4 | Formerly APP_THREADS. |",
      "| APP_LEGACY | string | no |  | Deprecated: use APP_STAGE |",
    ]);
  });

  test("in check", async () => {
    const app = project("APP_STAGE=live\nAPP_STORAGE_DRIVER=s3\nAPP_STORAGE_DIR=x");
    const { problems } = JSON.parse((await app.run("check a.ts --strict --json")).stdout);
    expect(problems.map(({ variable }) => variable)).toEqual(["APP_SENTRY", "APP_STORAGE_BUCKET"]);
  });

  test("in explain", async () => {
    const app = project("APP_THREADS=2");
    const { stdout } = await app.run("explain a.ts");
    expect(stdout).toMatch(/^Shop_Path +\/shop +.env:1$/m);
    expect(stdout).toMatch(/^APP_SECURE +false +default$/m);
    expect(stdout).toMatch(/^warning: APP_THREADS .*APP_WORKERS/m);
    expect(stdout).not.toContain("BUCKET");
    expect((await app.run("explain a.ts ROOT")).stdout).toMatch(/\nShop_Path +\/shop/);
    expect((await app.run("explain a.ts storage.bucket")).stderr).toBe(
      'error: "storage.bucket" is read only if APP_STORAGE_DRIVER=s3\n',
    );
  });

  test("in run", async () => {
    const app = project("APP_STAGE=live\nAPP_SENTRY=hush\nAPP_THREADS=2\nAPP_STORAGE_BUCKET=b");
    expect(await environmentOf(app, "run a.ts")).toEqual({
      APP_STAGE: "live",
      Shop_Path: "/shop",
      APP_SECURE: "true",
      APP_SENTRY: "hush",
      APP_STORAGE_DRIVER: "local",
      APP_STORAGE_DIR: "./data",
      APP_WORKERS: "2",
    });
  });
});

test("a name that env gives is said to take no prefix, where sources differ in theirs", async () => {
  const module = `${CORE} import { envGetter } from "@flatpack/env";
    export const source = f.chain(f.objectGetter({}), envGetter({ prefix: "APP" }));
    export const Config = { tls: f.optional({ cert: f.string(), on: true }, { env: "SSL" }) };`;
  expect((await new Project({ "a.ts": module }).run("example a.ts")).stdout).toContain(
    "# Its name takes no prefix.\n# string; required if any other setting of its group is set\n#SSL_CERT=\n",
  );
});

test.each(["check a.ts", "explain a.ts", "run a.ts -- true"])(
  "a hint is a warning in `%s`, and a problem only with --pedantic",
  async (line) => {
    const app = project("APP_LEGACY=1");
    const strict = await app.run(line.replace("a.ts", "a.ts --strict"));
    expect(strict.code).toBe(0);
    expect(strict.stdout + strict.stderr).toMatch(/^warning: APP_LEGACY .*use APP_STAGE/m);
    const pedantic = await app.run(line.replace("a.ts", "a.ts --pedantic"));
    expect(pedantic.code).toBe(1);
    expect(pedantic.stdout + pedantic.stderr).toMatch(/^1 problem.*\n {2}APP_LEGACY /m);
  },
);

test.each(["example a.ts", "docs a.ts", "run a.ts -- printenv"])(
  "`%s` names variables, though flags come last",
  async (line) => {
    const module = `${CORE} import { envGetter } from "@flatpack/env"; import { flagsGetter } from "@flatpack/flags";
    export const Config = { port: 80 }, source = f.chain(envGetter({ prefix: "APP" }), flagsGetter());`;
    const { stdout } = await new Project({ "a.ts": module }).run(line);
    expect(stdout).toContain("APP_PORT");
    expect(stdout).not.toContain("In flags");
  },
);
