import { describe, expect, test } from "vitest";
import { CORE, Project } from "../../test/project.ts";

const IMPORTS = `${CORE} import { envGetter, orExit } from "@flatpack/env";`;
const SHAPE = "export class Config { port = f.port(); }";
const SOURCE = 'export const source = envGetter({ prefix: "APP" });';
const SYNC = "orExit(() => new f.Unmarshaller(envGetter()).unmarshalSync(Config))";
const ASYNC = "orExit(() => new f.Unmarshaller(envGetter()).unmarshal(Config))";

describe.each([
  ["a.ts", `export const config = ${SYNC};`],
  ["a.ts", `export default await ${ASYNC};`],
  ["a.mjs", `export const config = ${SYNC};`],
  ["a.ts", `export const config = ${ASYNC}; await new Promise((end) => setTimeout(end, 20));`],
])("%s, whose `%s` fails,", (name, load) => {
  const files = { [name]: `${IMPORTS} ${SHAPE} ${load}`, good: "PORT=80" };

  test.each([
    ["check --json", 1, '"variable": "PORT"'],
    ["check -e good", 0, "The configuration is valid."],
    ["explain", 1, "PORT     (not set)"],
    ["example", 0, "\nPORT=\n"],
    ["run -e good -- printenv PORT", 0, "80"],
  ])("still works with %s", async (line, code, output) => {
    const [command, ...rest] = line.split(" ");
    expect(await new Project(files).run([command, name, ...rest])).toEqual({
      code,
      stdout: expect.stringContaining(output),
      stderr: "",
    });
  });
});

test("the source that was exported before orExit is used", async () => {
  const project = new Project({ "a.ts": `${IMPORTS} ${SHAPE} ${SOURCE} ${SYNC}` });
  expect((await project.run("docs a.ts")).stdout).toContain("`APP_PORT`");
});

test("run does not start a command that the module's own load would refuse", async () => {
  const project = new Project({ "a.ts": `${IMPORTS} ${SHAPE} ${SYNC}`, ".env": "PORT=80" });
  expect(await project.run("run a.ts -- printenv PORT")).toMatchObject({ code: 1, stdout: "" });
});

test.each([
  ["check", `${SHAPE} ${SYNC}`],
  ["explain", `${SHAPE} ${SYNC}`],
  ["docs", `${SHAPE} ${SYNC}; ${SOURCE}`],
  ["docs", `class Config { port = f.port(); } ${SYNC}; export default Config;`],
])("%s does not pass over the failure of `%s`", async (command, module) => {
  const project = new Project({ "a.ts": IMPORTS + module, ".env": "PORT=80" });
  const { code, stdout, stderr } = await project.run([command, "a.ts"]);
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(/as it is imported.*\n1 problem.*\n {2}PORT {2}is required/);
});
