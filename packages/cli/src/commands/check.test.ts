import { describe, expect, test } from "vitest";
import { CORE, Project } from "../../test/project.ts";
import { BAD, GOOD, shop } from "../../test/shop.ts";

const VALID = { code: 0, stdout: "The configuration is valid.\n", stderr: "" };

test("passes with .env, or with the environment and no .env", async () => {
  const env = { DATABASE_PASSWORD: "hunter2", WIDGET_FACTORY: "acme" };
  expect(await shop({ ".env": GOOD }).run("check config.ts")).toEqual(VALID);
  expect(await shop().run("check config.ts", { env })).toEqual(VALID);
});

test("reports every problem at once", async () => {
  expect(await shop({ ".env": BAD }).run("check config.ts")).toEqual({
    code: 1,
    stdout: "",
    stderr: `3 problems in the configuration
  DATABASE_PORT      "80abc" is not a port (1-65535)        .env:2
  DATABASE_PASSWORD  is required (The password of the shop's role); looked in env, .env
  WIDGET_FACTORY     is required; is WIDGET_FACTRY a typo?  .env:3
`,
  });
});

test("runs validate()", async () => {
  const result = await shop({ ".env": `${GOOD}TIMEOUT=2m` }).run("check config.ts");
  expect(result.code).toBe(1);
  expect(result.stderr).toContain("timeout must be at most a minute");
});

test("--strict fails on a warning and on an unused key", async () => {
  const project = shop({ ".env": `${GOOD}DATABASE_HOST=db#1\nTIMEOT=1s\n` });
  const lax = await project.run("check config.ts");
  expect(lax.code).toBe(0);
  expect(lax.stderr).toMatch(
    /^warning: .env:3: DATABASE_HOST is cut short.*\n.*TIMEOT a typo.*\n$/,
  );
  const strict = await project.run("check config.ts --strict");
  expect(strict.code).toBe(1);
  expect(strict.stderr).toMatch(/^2 problems.*\n.*cut short.*\n.*TIMEOT.*did you mean TIMEOUT\?/);
});

test("--json has the same verdict, on standard output alone", async () => {
  const good = await shop({ ".env": GOOD }).run("check config.ts --json");
  expect([good.code, JSON.parse(good.stdout)]).toEqual([
    0,
    { ok: true, problems: [], warnings: [] },
  ]);

  const bad = await shop({ ".env": `${BAD}TIMEOUT=1s#` }).run("check config.ts --json");
  expect([bad.code, bad.stderr]).toEqual([1, ""]);
  expect(JSON.parse(bad.stdout)).toMatchObject({
    ok: false,
    problems: [
      { name: "BadValue", key: "database.port", variable: "DATABASE_PORT", origin: ".env:2" },
      {
        name: "Missing",
        reason: "is required (The password of the shop's role); looked in env, .env",
      },
      { name: "Missing", variable: "WIDGET_FACTORY" },
    ],
    warnings: [expect.stringContaining("TIMEOUT is cut short")],
  });
});

test("a source that fails is a bad configuration, though every field has a default", async () => {
  const module = `export default { a: 1 };
    export const source = { name: "vault", get: async () => { throw new Error("is sealed"); } };`;
  expect(await new Project({ "a.ts": module }).run("check a.ts")).toEqual({
    code: 1,
    stdout: "",
    stderr: "1 problem in the configuration\n  vault  is sealed\n",
  });
});

describe("--env-file", () => {
  test.each(["--env-file prod", "--env-file=prod", "-e prod"])("%s replaces .env", async (flag) => {
    const project = shop({ ".env": BAD, prod: GOOD });
    expect(await project.run(`check config.ts --strict ${flag}`)).toEqual(VALID);
  });

  test("is read by Flatpack and not by Node: later files win, and the environment over all", async () => {
    const project = shop({
      one: `${GOOD}DATABASE_HOST=one\nTIMEOUT=1s`,
      two: "DATABASE_HOST=$'t\\'wo'\nTIMEOUT=2s",
    });
    const args = "explain --env-file one config.ts --env-file two";
    const { stdout } = await project.run(args, { env: { TIMEOUT: "3s" } });
    expect(stdout).toMatch(/^DATABASE_HOST +t'wo +two:1 /m);
    expect(stdout).toMatch(/^WIDGET_FACTORY +acme +one:2$/m);
    expect(stdout).toMatch(/^TIMEOUT +3s +env +2s \(two:2\)/m);
  });

  test("fails if the file is absent", async () => {
    const project = shop({ ".env": GOOD });
    expect(await project.run("check config.ts -e gone")).toEqual({
      code: 1,
      stdout: "",
      stderr: "1 problem in the configuration\n  gone  does not exist\n",
    });
    // Node may see the long form first, and then refuses with its own exit code.
    const { code, stderr } = await project.run("check config.ts --env-file gone");
    expect([1, 9]).toContain(code);
    expect(stderr).toMatch(/gone(: not found| {2}does not exist)/);
  });

  test("as -e, keeps the file's NODE_OPTIONS from Node", async () => {
    const project = shop({ prod: `${GOOD}NODE_OPTIONS=--require ./absent.cjs` });
    expect(await project.run("check config.ts -e prod")).toEqual(VALID);
  });

  test("is refused, not ignored, when the module has its own source", async () => {
    const module = `${CORE} export const Config = { a: 1 }, source = f.objectGetter({});`;
    const result = await new Project({ "a.ts": module, prod: "" }).run("check a.ts -e prod");
    expect(result.code).toBe(2);
    expect(result.stderr).toContain("--env-file cannot be used with a module that exports its own");
  });
});

test.each(["check", "explain"])("%s counts the problems that it does not list", async (command) => {
  const project = new Project({
    "a.mjs": `${CORE} export default { a: f.list(f.int()) }`,
    ".env": `A=${Array(10_050).fill("x")}`,
  });
  const { stdout, stderr } = await project.run([command, "a.mjs"]);
  expect(stdout + stderr).toMatch(/^10050 problems.*\n(.*\n){100} {2}and 9950 more\n/m);
  const { ok, problems, omitted } = JSON.parse(
    (await project.run(`${command} a.mjs --json`)).stdout,
  );
  expect([ok, problems.length + omitted]).toEqual([false, 10_050]);
});
