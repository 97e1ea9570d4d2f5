import {
  boolean,
  duration,
  group,
  int,
  list,
  map,
  oneOf,
  optional,
  port,
  secret,
  string,
  Unmarshaller,
  url,
  variant,
} from "@flatpack/core";
import { expect, test } from "vitest";
import { flagsGetter } from "./flags-getter.ts";
import { usage } from "./usage.ts";

test("gives each flag with its type, description, variable and default", () => {
  class Config {
    database = { maxConns: 10, password: secret() };
    debug = false;
    level = oneOf(["debug", "info"], { description: "How much\n  to log" });
    timeout = duration({ default: "30s" });
    greeting = "good day";
    servers = list({ port: port() }, { default: [] });
    labels = map(string());
  }
  expect(usage(Config)).toBe(`Options:
  --database-max-conns <number>
      env: DATABASE_MAX_CONNS; default: 10
  --database-password <string>
      env: DATABASE_PASSWORD; required; secret
  --[no-]debug
      env: DEBUG; default: false
  --level <debug|info>
      How much
      to log
      env: LEVEL; required
  --timeout <duration>
      env: TIMEOUT; default: 30s
  --greeting <string>
      env: GREETING; default: "good day"
  --servers <list(group)>
      env: SERVERS; default: []
  --servers-0-port <port>
      env: SERVERS_0_PORT; required in each item
  --labels <map(string)>
      env: LABELS; required`);
});

test("shows what each option of a field means for the user", () => {
  const shape = {
    editor: { path: string({ env: ["SHOP_PATH", "shop_dir"], default: "/" }) },
    port: port({ env: "PORT", default: 80 }),
    workers: int({ alias: ["w", "JOBS"], formerly: "THREADS", default: 4 }),
    secure: boolean({ defaultFrom: () => true }),
    dsn: optional(string(), { requiredWhen: () => true }),
    old: group({ n: int({ description: "A count", default: 1 }) }, { deprecated: "use -w" }),
    smtp: optional({ host: string() }),
    storage: variant("driver", { s3: { bucket: string() }, local: { dir: "data" } }),
    plugin: { unmarshalFrom() {} },
  };
  expect(usage(shape, { prefix: "APP" })).toBe(`Options:
  --editor-path <string>
      env: SHOP_PATH, shop_dir; default: /
  --port <port>
      env: PORT; default: 80
  -w, --workers <int>
      env: APP_WORKERS; default: 4
  --[no-]secure
      env: APP_SECURE; has a computed default
  --dsn <string>
      env: APP_DSN; required in some configurations
  --old-n <int>
      A count
      Deprecated: use -w
      env: APP_OLD_N; default: 1
  --smtp-host <string>
      env: APP_SMTP_HOST; required if its group is used
  --storage-driver <s3|local>
      env: APP_STORAGE_DRIVER; required
  --storage-bucket <string>
      env: APP_STORAGE_BUCKET; only with --storage-driver=s3; required
  --storage-dir <string>
      env: APP_STORAGE_DIR; only with --storage-driver=local; default: data
  --plugin-*
      env: APP_PLUGIN_*`);
});

test("sensitive decides whether a default is shown", () => {
  const text = usage({
    pin: int({ sensitive: true, default: 7391 }),
    token: string({ sensitive: false, default: "bearer" }),
  });
  expect(text).toContain("PIN; has a default");
  expect(text).toContain("TOKEN; default: bearer");
});

test("shows no secret", () => {
  const text = usage({
    pin: secret(string({ default: "hunter2" })),
    apiToken: "hunter2",
    db: url({ default: "postgres://app:hunter2@db/app" }),
  });
  expect(text.match(/has a default/g)).toHaveLength(3);
  expect(text).not.toContain("hunter2");
});

test("puts the environment's prefix before the variable", () => {
  expect(usage({ port: 80 }, { prefix: "APP_" })).toContain(
    "--port <number>\n      env: APP_PORT;",
  );
});

test("escapes what a terminal would obey", () => {
  expect(usage({ a: string({ description: "\x1b[2J", default: "\x07" }) })).not.toMatch(/[^\n -~]/);
});

test("every flag that it shows is read", () => {
  const shape = {
    dbSSLMode: "",
    userIDs: "",
    s3Bucket: "",
    K8S_HOST: "",
    größe: "",
    a: { b_c: "" },
  };
  const args = usage(shape)
    .match(/--\S+/g)
    .flatMap((flag) => [flag, "set"]);
  const config = new Unmarshaller(flagsGetter({ args }), { strict: true }).unmarshalSync(shape);
  expect(JSON.stringify(config)).toBe(JSON.stringify(shape).replaceAll('""', '"set"'));
});
