// These recipes share one installation, each in a folder of its own.
import { cpSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { bin, type Command, Folder } from "../folder.ts";
import { startService } from "../services.ts";
import { visit } from "./browser.ts";
import { appIn, compile, createProject, writeRecipe } from "./project.ts";
import { serve } from "./serve.ts";

const project = createProject(
  ["core", "env", "dotenv", "kms-decrypt"],
  [
    "@nestjs/common",
    "@nestjs/core",
    "@nestjs/testing",
    "reflect-metadata",
    "rxjs",
    "jest",
    "jest-environment-jsdom",
    "vitest",
    "vite",
    "playwright-core",
    "workerd",
    "@types/jest",
    "@types/node",
  ],
);

const tool = (name: string): string => join(project.path, "node_modules/.bin", name);
const QUIET = { NO_COLOR: "1" };
const JEST: Command = [
  tool("jest"),
  "--runInBand",
  "--no-cache",
  "--no-watchman",
  "--rootDir=dist",
];
const BUNDLED = { module: "preserve", noEmit: true };

describe("NestJS", () => {
  const app = appIn(project, "nest", "commonjs");
  beforeAll(() => {
    writeRecipe("NestJS", app, {
      "main.ts": `import { Module } from "@nestjs/common";
        import { NestFactory } from "@nestjs/core";
        import { ConfigModule } from "./config";
        import { Database } from "./database";

        @Module({ imports: [ConfigModule], providers: [Database] })
        class App {}

        NestFactory.createApplicationContext(App, { logger: ["error"] })
          .then((app) => console.log(app.get(Database).address));`,
    });
    const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
    return compile(app, { ...decorators, types: ["node", "jest"] });
  });

  test("injects the loaded configuration", async () => {
    const env = { DATABASE_PORT: "6543", DATABASE_PASSWORD: "hunter2" };
    const outcome = await app.run(["node", "dist/main.js"], env);
    expect(outcome).toEqual({ code: 0, stdout: "localhost:6543\n", stderr: "" });
  });

  test("does not start without it", async () => {
    const { code, stderr } = await app.run(["node", "dist/main.js"]);
    expect(code).toBe(1);
    expect(stderr).toMatch(/DATABASE_PASSWORD +is required/);
  });

  test("has it overridden in a test", async () => {
    const outcome = await app.run(JEST, QUIET);
    expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining("1 passed") });
  });
});

describe("Vite", () => {
  const app = appIn(project, "vite", "module");
  const preview = (port: number): Command => [
    tool("vite"),
    "preview",
    "--host=127.0.0.1",
    `--port=${port}`,
    "--strictPort",
  ];

  beforeAll(async () => {
    writeRecipe("Vite", app, {
      ".env": "VITE_PAGE_SIZE=50\nVITE_TOKEN=hunter2",
      "index.html":
        '<link rel="icon" href="data:,"><script type="module" src="/src/main.ts"></script>',
      "src/main.ts": `import { secret, Unmarshaller } from "@flatpack/core";
        import { envGetter, unmarshalSync } from "@flatpack/env";
        import { config } from "./config";

        const source = envGetter({ prefix: "VITE", env: import.meta.env });
        const loads: Record<string, () => unknown> = {
          "": () => config,
          "?bare": () => unmarshalSync({ pageSize: 20 }),
          "?secret": () => new Unmarshaller(source).unmarshalSync({ token: secret() }),
        };
        document.body.textContent = JSON.stringify(loads[location.search]());
        document.body.setAttribute("data-ready", "");`,
    });
    await compile(app, { ...BUNDLED, types: ["vite/client"] });
    await app.tool(tool("vite"), "build");
  });

  test("reads its variables and its own booleans in Chromium", async () => {
    expect(await visit(app, await serve(app, preview))).toEqual({
      text: '{"pageSize":50,"production":true}',
      complaints: [],
    });
  });

  test("says what to pass to a bare envGetter()", async () => {
    expect(await visit(app, `${await serve(app, preview)}?bare`)).toEqual({
      text: '{"pageSize":20}',
      complaints: [expect.stringContaining("envGetter({ env")],
    });
  });

  test("hints at a secret, without its value", async () => {
    const visited = await visit(app, `${await serve(app, preview)}?secret`);
    expect(visited.complaints).toEqual([expect.stringMatching(/VITE_TOKEN.*browser/)]);
    expect(JSON.stringify(visited)).not.toContain("hunter2");
  });
});

test("a Worker reads text, numbers and booleans beside other bindings, with no hint", async () => {
  const app = appIn(project, "worker", "module");
  writeRecipe("Cloudflare Workers", app, {
    // As `wrangler types` declares it.
    "env.d.ts": "interface Env { API_TOKEN: string; PAGE_SIZE: 50; SELF: { fetch: typeof fetch } }",
    "strict.js": `import worker from "./worker";
      console.warn = (hint) => { throw new Error(hint); };
      export default worker;`,
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        sockets = [(name = "http", http = (), service = "main")],
        services = [(name = "main", worker = (
          modules = [(name = "worker", esModule = embed "bundle.js")],
          compatibilityDate = "2025-01-01",
          bindings = [
            (name = "API_TOKEN", text = "hunter2"),
            (name = "PAGE_SIZE", json = "50"),
            (name = "BETA", json = "true"),
            (name = "SELF", service = "main"),
          ],
        ))],
      );`,
  });
  await compile(app, { ...BUNDLED, types: [] });
  await app.tool(
    bin("esbuild"),
    "strict.js",
    "--bundle",
    "--platform=neutral",
    "--outfile=bundle.js",
  );
  // The package's own command is a script, which would outlive a kill as the binary's parent.
  const binary = await app.tool("node", "--print", 'require("workerd").default');
  const address = await serve(app, (port) => [
    binary.trim(),
    "serve",
    "config.capnp",
    `--socket-addr=http=127.0.0.1:${port}`,
  ]);
  expect(await (await fetch(address)).text()).toBe('{"pageSize":50,"beta":true}');
});

describe("a Lambda bundle", () => {
  const app = appIn(project, "lambda", "module");
  beforeAll(async () => {
    writeRecipe("AWS Lambda", app, {
      "encrypt.js": `import { kmsEncrypt } from "@flatpack/kms-decrypt";
        console.log(await kmsEncrypt("hunter2", { keyId: process.env.KEY_ID }));`,
    });
    await compile(app, BUNDLED);
    await app.tool("sh", "-ec", 'PATH="$0:$PATH"; . ./build.sh', dirname(bin("esbuild")));
    const flags = ["--bundle", "--platform=node", "--format=esm", "--outfile=dist/no-banner.mjs"];
    await app.tool(bin("esbuild"), "handler.ts", ...flags);
  });

  test("decrypts as CommonJS and as ESM, and without its banner names the mend", async (context) => {
    const env = await startService("kms-decrypt", context);
    const API_TOKEN = (await app.run(["node", "encrypt.js"], env)).stdout.trim();
    expect(API_TOKEN).toMatch(/^kms:/);
    // Away from the project, where no node_modules can stand in for the bundle.
    const deployed = new Folder();
    onTestFinished(() => deployed.remove());
    cpSync(join(app.path, "dist"), deployed.path, { recursive: true });
    const invoke = (file: string): ReturnType<Folder["run"]> => {
      const script = `console.log(JSON.stringify(await (await import("./${file}")).handler()))`;
      return deployed.run(["node", "--input-type=module", "--eval", script], { ...env, API_TOKEN });
    };

    for (const file of ["handler.cjs", "handler.mjs"]) {
      expect(await invoke(file), file).toMatchObject({ code: 0, stdout: '{"tokenLength":7}\n' });
    }
    const { code, stderr } = await invoke("no-banner.mjs");
    expect(code).toBe(1);
    expect(stderr).toMatch(/API_TOKEN .*Dynamic require of.*createRequire/);
  });
});

describe("a test", () => {
  const app = appIn(project, "tests", "commonjs");
  const VITEST: Command = [tool("vitest"), "run", "--globals", "--maxWorkers=1", "--exclude=dist"];

  beforeAll(async () => {
    writeRecipe("Jest and vitest", app, {
      "dom.test.ts": `import { secret } from "@flatpack/core";
        import { unmarshalSync } from "@flatpack/env";

        test("gets no hint that is meant for a browser", () => {
          const hints: string[] = [];
          console.warn = (hint) => hints.push(hint);
          process.env.PASSWORD = "hunter2";
          expect(unmarshalSync({ password: secret(), port: 80 }).password.reveal()).toBe("hunter2");
          expect(navigator.userAgent).toContain("jsdom");
          expect(hints).toEqual([]);
        });`,
    });
    // The page's test, run with another password than it expects. No source line holds either.
    const shown = readFileSync(join(app.path, "config.test.ts"), "utf8");
    const wrong = shown
      .replace('"hunter2"', "process.env.GIVEN!")
      .replace('"hunter2"', "process.env.EXPECTED");
    app.write("wrong.test.ts", wrong);
    await compile(app, { types: ["node", "jest"] });
  });

  describe.each([
    ["Jest", JEST, "--env=jsdom"],
    ["vitest", VITEST, "--environment=jsdom"],
  ])("in %s", (_, runner, jsdom) => {
    async function run(...args: string[]): Promise<{ code: number | null; output: string }> {
      const env = { ...QUIET, GIVEN: "hunter2", EXPECTED: "hunter3" };
      const { code, stdout, stderr } = await app.run([...runner, ...args], env);
      return { code, output: stdout + stderr };
    }

    test("passes with the right password", async () => {
      expect(await run("config.test")).toEqual({
        code: 0,
        output: expect.stringContaining("2 passed"),
      });
    });

    test("fails with a wrong one, and shows neither", async () => {
      const { code, output } = await run("wrong.test");
      expect(code).toBe(1);
      expect(output).toMatch(/1 failed\W+1 passed/);
      expect(output).not.toContain("hunter");
    });

    test("is not taken for a browser under jsdom", async () => {
      expect(await run("dom.test", "config.test", jsdom)).toEqual({
        code: 0,
        output: expect.stringContaining("3 passed"),
      });
    });
  });
});

const PRINT = 'import { config } from "./config.js"; console.log(JSON.stringify(config));';

test(".env files per environment each win over the one before", async () => {
  const app = appIn(project, "modes", "module");
  writeRecipe(".env files per environment", app, { "main.ts": PRINT });
  await compile(app);
  const level = async (env: NodeJS.ProcessEnv): Promise<string> =>
    JSON.parse((await app.run(["node", "dist/main.js"], env)).stdout).logLevel;

  app.write(".env.development", "LOG_LEVEL=debug");
  expect(await level({})).toBe("debug");
  expect(await level({ NODE_ENV: "staging" })).toBe("info");
  for (const file of [".env", ".env.staging", ".env.local", ".env.staging.local"]) {
    app.write(file, `LOG_LEVEL=${file}`);
    expect(await level({ NODE_ENV: "staging" })).toBe(file);
  }
  expect(await level({ NODE_ENV: "staging", LOG_LEVEL: "warn" })).toBe("warn");
});

test("a monorepo's app finds both files from any working directory", async () => {
  const app = appIn(project, "monorepo", "module");
  writeRecipe("A monorepo", app, {
    "apps/api/src/main.ts": PRINT,
    ".env": "REGION=us\nPORT=80\nWEB_THEME=dark",
    "apps/api/.env": "PORT=3001",
  });
  await compile(app, { rootDir: "apps/api/src", outDir: "apps/api/dist" });
  const main = join(app.path, "apps/api/dist/main.js");
  for (const folder of [app, new Folder(join(app.path, "apps/api")), project]) {
    const outcome = await folder.run(["node", main]);
    expect(outcome).toEqual({ code: 0, stdout: '{"region":"us","port":3001}\n', stderr: "" });
  }
});
