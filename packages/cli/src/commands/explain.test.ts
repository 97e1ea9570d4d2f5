import { describe, expect, test } from "vitest";
import { CORE, Project } from "../../test/project.ts";
import { BAD, GOOD, shop } from "../../test/shop.ts";

test("shows values, origins, what was overridden, and unused keys", async () => {
  const project = shop({ ".env": `${GOOD}TIMEOUT=5s\nPGPORT=1\nDATABSE_HOST=db\n` });
  const env = { TIMEOUT: "10s", DATABASE_PORT: "2", DATABASE_PASSWORD: "hunter3", OTHER: "x" };
  expect(await project.run("explain config.ts", { env })).toEqual({
    code: 0,
    stderr: "",
    stdout: `SETTING            VALUE       FROM     OVERRODE
DATABASE_HOST      localhost   default
DATABASE_PORT      2           env      PGPORT=1 (.env:4)
DATABASE_PASSWORD  [redacted]  env      [redacted] (.env:1)
WIDGET_FACTORY     acme        .env:2
TIMEOUT            10s         env      5s (.env:3)

Unused keys
  DATABSE_HOST  is not a setting; did you mean DATABASE_HOST?  .env:5
`,
  });
});

test("still shows the table when there are problems, and fails", async () => {
  const { code, stdout } = await shop({ ".env": BAD }).run("explain config.ts");
  expect(code).toBe(1);
  expect(stdout).toMatch(/^DATABASE_PORT +80abc +.env:2\nDATABASE_PASSWORD +\(not set\)$/m);
  expect(stdout).toContain("\n3 problems in the configuration\n");
});

test("--strict lists an unused key once, as a problem", async () => {
  const { code, stdout } = await shop({ ".env": `${GOOD}X=1` }).run("explain config.ts --strict");
  expect(code).toBe(1);
  expect(stdout.match(/is not a setting/g)).toHaveLength(1);
});

test("--json has the fields, problems, warnings and unused keys", async () => {
  const project = shop({ ".env": `${GOOD}TIMEOUT=5s\nX=1` });
  const { stdout } = await project.run("explain config.ts --json", { env: { TIMEOUT: "10s" } });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: true,
    fields: [
      { name: "DATABASE_HOST", key: "database.host", value: "localhost", origin: "default" },
      { name: "DATABASE_PORT", type: "port", aliases: ["PGPORT"] },
      { name: "DATABASE_PASSWORD", value: "[redacted]", secret: true },
      { name: "WIDGET_FACTORY", required: true },
      { value: "10s", origin: "env", overrode: [{ value: "5s", origin: ".env:3" }] },
    ],
    problems: [],
    warnings: [],
    unused: [{ name: "UnknownKey", variable: "X", origin: ".env:4" }],
  });
});

test("aligns wide characters, and quotes what could not be seen", async () => {
  const module = 'export default { a: "日本語", b: " x", c: "", d: "1\\n2" }';
  expect((await new Project({ "a.ts": module }).run("explain a.ts")).stdout).toBe(
    `SETTING  VALUE   FROM     OVERRODE
A        日本語  default
B        " x"    default
C        ""      default
D        "1\\n2"  default
`,
  );
});

test("cuts a long value short, except under a key", async () => {
  const project = new Project({ "a.ts": 'export default { a: "😀".repeat(100) }' });
  expect((await project.run("explain a.ts")).stdout).toContain(` ${"😀".repeat(60)}… `);
  expect((await project.run("explain a.ts a")).stdout).toContain(` ${"😀".repeat(100)} `);
});

describe("with a key", () => {
  const files = {
    "a.ts": `${CORE} import { envGetter } from "@flatpack/env";
      export const source = envGetter({ prefix: "APP" });
      export default {
        db: { maxConns: f.int({ default: 1, alias: ["POOL"] }), host: "h" },
        dbx: 1,
        servers: f.list({ host: f.string() }),
        name: f.string(),
      };`,
  };
  const env = { APP_SERVERS_0_HOST: "a", APP_NAEM: "x" };

  test.each([
    ["APP_DB_MAX_CONNS", ["APP_DB_MAX_CONNS"]],
    ["db.maxConns", ["APP_DB_MAX_CONNS"]],
    ["db/max-conns", ["APP_DB_MAX_CONNS"]],
    ["pool", ["APP_DB_MAX_CONNS"]],
    ["db", ["APP_DB_MAX_CONNS", "APP_DB_HOST"]],
    ["servers", ["APP_SERVERS", "APP_SERVERS_0_HOST"]],
    ["SERVERS_0_HOST", ["APP_SERVERS_0_HOST"]],
    ["APP_NAEM", ["APP_NAEM"]],
  ])("%s shows only its own rows, and passes whatever else is wrong", async (key, names) => {
    const { code, stdout } = await new Project(files).run(["explain", "a.ts", key], { env });
    expect([code, stdout.match(/(?<=^ *)APP_\w+/gm)]).toEqual([0, names]);
  });

  test("fails on the key's own problem", async () => {
    const { code, stdout } = await new Project(files).run("explain a.ts name");
    expect(code).toBe(1);
    expect(stdout).toMatch(/1 problem in the configuration\n {2}APP_NAME {2}is required/);
  });

  test("fails on a source that cannot be read", async () => {
    const { code, stdout } = await shop().run("explain config.ts timeout -e gone");
    expect(code).toBe(1);
    expect(stdout).toContain("gone  does not exist");
  });

  test("refuses one that is no setting", async () => {
    expect(await new Project(files).run("explain a.ts nothing")).toEqual({
      code: 2,
      stdout: "",
      stderr: 'error: "nothing" is not a setting; run explain with no key to list them\n',
    });
  });
});
