import { once } from "node:events";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CORE, Project, resultOf } from "../test/project.ts";
import { BAD, GOOD, shop } from "../test/shop.ts";

const ESC = "\x1b";
const LARGE = `export default Object.fromEntries(
  Array.from({ length: 2000 }, (_, at) => ["setting" + at, "x".repeat(500)]),
);`;

function app(module: string): Project {
  return new Project({ "config.mjs": module });
}

describe("the end of the process", () => {
  const OPEN = `${CORE}
    import { createServer } from "node:net";
    createServer().listen(0, "127.0.0.1");
    setInterval(() => {}, 1000);
    export default { name: f.string() };`;

  test.each([
    ["check", 1],
    ["explain", 1],
    ["example", 0],
    ["docs", 0],
  ])("%s exits though the module leaves a server and a timer running", async (command, code) => {
    expect((await app(OPEN).run([command, "config.mjs"])).code).toBe(code);
  });

  test.each([
    ["calls process.exit(0)", "process.exit(0);"],
    ["awaits for ever", "await new Promise(() => {});"],
  ])("a module that %s does not pass", async (_, line) => {
    expect(await app(`${line} export default { a: 1 };`).run("check config.mjs")).toEqual({
      code: 2,
      stdout: "",
      stderr: "error: the module ended the process, or awaits what never happens\n",
    });
  });

  test("the module's process.exitCode is not the command's", async () => {
    const project = app("process.exitCode = 7; export default { a: 1 };");
    expect((await project.run("check config.mjs")).code).toBe(0);
  });

  test.each([
    ["a timer", 'setTimeout(() => { throw new Error("late"); });'],
    ["a promise", 'Promise.reject(new Error("late"));'],
  ])("an error from %s is one line", async (_, line) => {
    const wait = "await new Promise((resolve) => setTimeout(resolve, 30_000));";
    expect(await app(`${line} ${wait}`).run("check config.mjs")).toEqual({
      code: 2,
      stdout: "",
      stderr: "error: uncaught error: late\n",
    });
  });
});

test("the module does not see the command's arguments as its own", async () => {
  const project = app("console.log(process.argv.slice(2)); export default { a: 1 };");
  expect((await project.run("check config.mjs --strict")).stderr).toBe("[]\n");
});

describe("the output", () => {
  test("is whole, even if it is larger than a pipe", async () => {
    const { code, stdout } = await app(LARGE).run("explain config.mjs --json");
    expect([code, JSON.parse(stdout).fields.length]).toEqual([0, 2000]);
  });

  test("may be closed part of the way through, as by head", async () => {
    const child = app(LARGE).start(["flatpack", "docs", "config.mjs"]);
    const result = resultOf(child);
    await once(child.stdout, "data");
    child.stdout.destroy();
    const { code, stdout, stderr } = await result;
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).not.toContain("SETTING1999");
  });

  test.each(["check", "explain"])("%s keeps its exit code with both pipes closed", async (name) => {
    const child = shop({ ".env": BAD }).start(["flatpack", name, "config.ts"]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await resultOf(child)).code).toBe(1);
  });

  test.runIf(existsSync("/dev/full"))("fails the command if the disk is full", async () => {
    const child = shop().start(["sh", "-c", "flatpack example config.ts > /dev/full"]);
    const { code, stderr } = await resultOf(child);
    expect(code).toBe(2);
    expect(stderr).toMatch(/^error: cannot write the output: ENOSPC.*\n$/);
  });

  test("holds nothing that the module logs", async () => {
    const project = app('console.log("a"); process.stdout.write("b"); export default { a: 1 };');
    const { stdout, stderr } = await project.run("check config.mjs --json");
    expect([JSON.parse(stdout).ok, stderr]).toEqual([true, "a\nb"]);
  });
});

describe("colour", () => {
  test.each([
    ["check", GOOD, 0, `${ESC}[32mThe configuration is valid.${ESC}[0m`],
    ["check", BAD, 1, `${ESC}[31m3 problems in the configuration${ESC}[0m`],
    ["explain", GOOD, 0, `${ESC}[1mSETTING${ESC}[0m            ${ESC}[1mVALUE`],
  ])("%s has it on a terminal", async (command, dotenv, code, text) => {
    const result = await shop({ ".env": dotenv }).run([command, "config.ts"], { terminal: true });
    expect(result.stdout).toContain(text);
    expect(result.code).toBe(code);
  });

  test.each([
    ["explain config.ts", { terminal: true, env: { NO_COLOR: "1" } }],
    ["check config.ts", { terminal: true, env: { NO_COLOR: "1" } }],
    ["explain config.ts", { terminal: true, env: { TERM: "dumb" } }],
    ["explain config.ts --json", { terminal: true }],
    ["example config.ts", { terminal: true }],
    ["explain config.ts", { env: { FORCE_COLOR: "1" } }],
  ])("`%s` has none with %j", async (args, options) => {
    const { stdout, stderr } = await shop({ ".env": BAD }).run(args, options);
    expect(stdout).toContain("DATABASE_PORT");
    expect(stdout + stderr).not.toContain(ESC);
  });

  test("is decided for each stream", async () => {
    const command = ["sh", "-c", "flatpack check config.ts 2>&1 >/dev/tty | cat"];
    const project = shop({ ".env": `${GOOD}TIMEOUT=1s#\n` });
    const { stdout } = await resultOf(project.start(command, { terminal: true }));
    expect(stdout).toContain("warning: .env:3");
    expect(stdout).toContain(`${ESC}[32m`);
  });
});
