import { describe, expect, test } from "vitest";
import { CORE, Project } from "../../test/project.ts";

const CJS = 'const f = require("@flatpack/core");';
const SHAPE = "{ port: f.port() }";
const CLASS = "class { port = f.port() }";
const SOURCE = 'f.objectGetter({ PORT: "81" })';

async function valuesOf(project: Project, module: string): Promise<unknown> {
  const { stdout, stderr } = await project.run(["explain", module, "--json"], {
    env: { PORT: "80" },
  });
  expect(stderr).toBe("");
  const { fields } = JSON.parse(stdout) as { fields: { name: string; value: string }[] };
  return Object.fromEntries(fields.map(({ name, value }) => [name, value]));
}

describe("a module", () => {
  test.each([
    ["a.ts", `${CORE} export default ${CLASS}`, "80"],
    ["a.ts", `${CORE} export const Config = ${SHAPE}, source = ${SOURCE}`, "81"],
    ["a.ts", `${CORE} export const Config = ${SHAPE}; export default { other: 1 }`, "80"],
    ["a.mts", `${CORE} export default await Promise.resolve<object>(${SHAPE})`, "80"],
    ["a.cts", `import f = require("@flatpack/core"); export = ${SHAPE}`, "80"],
    ["a.mjs", `${CORE} export default ${SHAPE}; export const source = ${SOURCE}`, "81"],
    ["a.js", `${CORE} export const Config = ${CLASS}`, "80"],
    ["a.js", `${CJS} module.exports = ${CLASS}`, "80"],
    ["a.cjs", `${CJS} module.exports = ${SHAPE}`, "80"],
    ["a.cjs", `${CJS} module.exports = { Config: ${CLASS}, source: ${SOURCE} }`, "81"],
    ["a.cjs", `${CJS} module.exports = ${CLASS}; module.exports.source = ${SOURCE}`, "81"],
    ["a.cjs", `${CJS} exports.default = ${SHAPE}; exports.source = ${SOURCE}`, "81"],
    ["a.cjs", `${CJS} exports.__esModule = true; exports.default = ${SHAPE}`, "80"],
    ["odd #1 100%.mjs", `${CORE} export default ${SHAPE}`, "80"],
  ])("loads from %s: %s", async (name, code, port) => {
    expect(await valuesOf(new Project({ [name]: code }), name)).toEqual({ PORT: port });
  });

  test.each([
    ["a.ts", `${CORE} export default { source: f.string({ default: "web" }) }`],
    ["a.cjs", 'exports.source = "web"'],
  ])("may have a setting named source in %s", async (name, code) => {
    expect(await valuesOf(new Project({ [name]: code }), name)).toEqual({ SOURCE: "web" });
  });

  test("may use enums, paths from tsconfig.json, and each style of relative import", async () => {
    const project = new Project({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/a.ts": "export enum A { One = 1 }",
      "src/b.ts": "export const b: number = 2",
      "src/c.ts": "export const c: number = 3",
      "src/config.ts": `import { A } from "./a.js"; import { b } from "./b"; import { c } from "@/c";
        export default { a: A.One, b, c } satisfies object;`,
    });
    expect(await valuesOf(project, "src/config.ts")).toEqual({ A: "1", B: "2", C: "3" });
  });

  test("loads though tsconfig.json extends a package that is not installed", async () => {
    const files = { "tsconfig.json": '{ "extends": "gone" }', "a.ts": "export default { a: 1 }" };
    expect(await valuesOf(new Project(files), "a.ts")).toEqual({ A: "1" });
  });
});

describe("a mistake in the module", () => {
  const NO_SHAPE = /^a.ts exports no shape: export a class or an object with settings/;

  test.each([
    ["export const other = 1", NO_SHAPE],
    ["export default 5", NO_SHAPE],
    ["export default {}", NO_SHAPE],
    ["export default () => ({ a: 1 })", NO_SHAPE],
    ["export default Promise.resolve({ a: 1 })", NO_SHAPE],
    [`${CORE} export default f.string()`, NO_SHAPE],
    ['import { z } from "zod"; export default z.object({})', /export fromSchema\(schema\)/],
    ["export default { a: 1 }; export const source = {}", /a source that is not a Getter/],
    ['import "gone"', /^cannot load a.ts: Cannot find module 'gone' \(a.ts:1\)$/],
    ['\nthrow new Error("two\\nlines")', /^cannot load a.ts: two lines \(a.ts:2\)$/],
    [
      'export default { password: "hush", a: }',
      /^cannot load a.ts: [^"]*Unexpected token \S*a.ts:1:38$/,
    ],
  ])("%j is one line and exit code 2", async (module, message) => {
    const { code, stdout, stderr } = await new Project({ "a.ts": module }).run("check a.ts");
    expect([code, stdout]).toEqual([2, ""]);
    expect(/^error: (.*)\n$/.exec(stderr)?.[1]).toMatch(message);
  });

  test("a file that does not exist is named, with the folder", async () => {
    const project = new Project();
    expect(await project.run("check gone.ts")).toEqual({
      code: 2,
      stdout: "",
      stderr: `error: cannot find the module gone.ts from ${project.folder}\n`,
    });
  });

  test.each([".env", "prod.env"])("%s is not run as code", async (name) => {
    expect(await new Project({ [name]: "PASSWORD=hunter2" }).run(["check", name])).toEqual({
      code: 2,
      stdout: "",
      stderr: `error: ${name} is not a TypeScript or JavaScript module; a .env file goes after --env-file\n`,
    });
  });

  describe.each(["check", "explain", "example", "docs"])("under %s", (command) => {
    test("a fault in the shape is a bad configuration", async () => {
      const project = new Project({ "a.ts": "export default { cache: new Map() }" });
      const { code, stdout, stderr } = await project.run([command, "a.ts"]);
      expect(code).toBe(1);
      expect(stdout + stderr).toMatch(/^1 problem in the configuration\n {2}CACHE .*\(Map\).*\n$/);
    });

    test("a load of the module's own is said to be that", async () => {
      const module = `${CORE} import { unmarshal } from "@flatpack/env";
        export const Config = ${SHAPE}, config = await unmarshal(Config);`;
      const { code, stdout, stderr } = await new Project({ "a.ts": module }).run([command, "a.ts"]);
      expect(code).toBe(1);
      expect(stdout + stderr).toMatch(/as it is imported.*\n1 problem.*\n {2}PORT {2}is required/);
    });
  });
});

describe("a zod schema", () => {
  const files = {
    "a.ts": `${CORE} import { fromSchema } from "@flatpack/schema"; import { z } from "zod";
      const schema = z.object({
        debug: z.boolean().default(true).describe("Log more"),
        database: z.object({ port: z.int().max(9999).default(5432), phrase: z.string().min(12) }),
        tls: z.object({ verify: z.boolean().default(true) }).optional(),
      });
      export default fromSchema(schema, { fields: { "database.phrase": f.secret() } });`,
  };

  test("is checked, with each issue under its variable and no secret", async () => {
    const project = new Project({ ...files, ".env": "DATABASE_PORT=10000\nDATABASE_PHRASE=hush" });
    const { code, stdout } = await project.run("check a.ts --json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout).problems).toMatchObject([
      { variable: "DATABASE_PORT", origin: ".env:1" },
      { variable: "DATABASE_PHRASE", origin: ".env:2" },
    ]);
    expect(stdout).not.toContain("hush");
  });

  test("is explained", async () => {
    const env = { DEBUG: "false", DATABASE_PHRASE: "hush hush hush" };
    const { code, stdout } = await new Project(files).run("explain a.ts", { env });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^DEBUG +false +env\nDATABASE_PORT +5432 +default\n\w+ +\[redacted\]/m);
  });

  test("gives an example and a table", async () => {
    const project = new Project(files);
    expect((await project.run("example a.ts")).stdout.match(/^#?\w+=.*/gm)).toEqual([
      "#DEBUG=true",
      "#DATABASE_PORT=5432",
      "DATABASE_PHRASE=",
      "#TLS_VERIFY=true",
    ]);
    expect((await project.run("docs a.ts")).stdout).toContain(
      "| boolean | no | `true` | Log more |",
    );
  });
});
