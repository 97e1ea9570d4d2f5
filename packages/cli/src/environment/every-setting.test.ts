import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { kmsEncrypt } from "@flatpack/kms-decrypt";
import { isAvailable, startKms } from "@flatpack/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { CORE, Project, resultOf } from "../../test/project.ts";
import { environmentOf, isAlive, PRINT_ENV, Running, SERVER } from "../../test/running.ts";
import { BAD, GOOD, shop } from "../../test/shop.ts";

const ENV = 'import { envGetter } from "@flatpack/env";';

test("passes on each setting's winning text or default, and no other key of a file", async () => {
  const project = shop({ ".env": `${GOOD}PGPORT=81\nTIMEOUT=1s\nUNREAD=1` });
  const env = { TIMEOUT: "0.5m", DATABASE_HOST: "", OTHER: "x" };
  expect(await environmentOf(project, "run config.ts", { env })).toEqual({
    DATABASE_HOST: "localhost",
    DATABASE_PORT: "81",
    DATABASE_PASSWORD: "hunter2",
    WIDGET_FACTORY: "acme",
    TIMEOUT: "0.5m",
    OTHER: "x",
  });
});

test("a command that loads the shape from its environment gets the same configuration", async () => {
  const project = new Project({
    "shape.mjs": `${CORE} export class Config {
      wait = f.duration({ unit: "s", default: "1500ms" });
      size = f.bytes({ unit: "MiB", default: "2" });
      note = f.string({ allowEmpty: true, default: "x" });
      hosts = f.list(f.string(), { default: ["a,b", "c"] });
      servers = f.list({ host: f.string(), port: 80, code: f.secret() });
      labels = f.map(f.string());
      extra = f.json({ default: { a: [1] } });
      tls = f.optional({ verify: true, ca: f.string() });
      db = { user: f.string(), pool: 1 };
      big = f.transform(f.int(), (n) => n * 2);
      vault = { async unmarshalFrom(reader) { this.id = await reader.get("id"); } };
    }`,
    "show.mjs": `${CORE} ${ENV} import { dotenvGetter } from "@flatpack/dotenv";
      import { Config } from "./shape.mjs";
      const source = process.argv[2] ? dotenvGetter() : envGetter();
      const config = await new f.Unmarshaller(source).unmarshal(Config);
      console.log(JSON.stringify([config, config.servers.map(({ code }) => code.reveal())]));`,
    ".env": `NOTE=\nSERVERS='[{"host":"a","code":"hush"}]'\nSERVERS_0_PORT=81\nLABELS_team=web
      DB='{"user":"ann"}'\nBIG=2\nVAULT_ID=7`,
  });
  const direct = await resultOf(project.start(["node", "show.mjs", "file"]));
  expect(direct).toMatchObject({ code: 0, stdout: expect.stringContaining('"port":81') });
  expect(await project.run("run shape.mjs -- node show.mjs")).toEqual(direct);
});

test("never starts the command on a bad configuration, and gives the report of check", async () => {
  const project = shop({ ".env": BAD });
  const result = await project.run("run config.ts -- touch started");
  expect(result).toEqual(await project.run("check config.ts"));
  expect([result.code, existsSync(join(project.folder, "started"))]).toEqual([1, false]);
});

test("a command with no -- before it is a mistake in usage", async () => {
  const { code, stderr } = await shop().run("run config.ts npm start");
  expect([code, stderr]).toEqual([2, expect.stringContaining("run needs a command after --")]);
});

test("what the module logs stays out of the command's output", async () => {
  const project = new Project({ "a.mjs": 'console.log("hello"); export default { a: 1 }' });
  const result = await project.run("run a.mjs -- printenv A");
  expect(result).toEqual({ code: 0, stdout: "1\n", stderr: "hello\n" });
});

test("warns when a setting replaces a variable that steers programs", async () => {
  const module = `${CORE} export const Config = { home: "/shop" }, source = f.objectGetter({});`;
  const { stderr } = await new Project({ "a.mjs": module }).run("run a.mjs -- true");
  expect(stderr).toMatch(/^warning: the setting HOME replaces the environment's HOME; /);
});

test("gives a file's content in place of its _FILE variable, which would set it twice", async () => {
  const project = new Project({
    password: "hunter2\n",
    "a.mjs": `${CORE} ${ENV} import { fileRefs } from "@flatpack/file";
      export const Config = { password: f.secret(), pin: f.secret(f.string({ env: "PIN" })), log: "on" };
      export const source = fileRefs(envGetter({ prefix: "APP" }));`,
  });
  const env = { APP_PASSWORD_FILE: "password", PIN_FILE: "password", APP_LOG_FILE: "log" };
  expect(await environmentOf(project, "run a.mjs", { env })).toEqual({
    APP_PASSWORD: "hunter2",
    PIN: "hunter2",
    APP_LOG: "on",
    APP_LOG_FILE: "log",
  });
});

test.skipIf(!(await isAvailable("kms")))("passes on ciphertexts decrypted", async () => {
  const kms = await startKms();
  onTestFinished(() => kms.stop());
  for (const [name, value] of Object.entries(kms.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const ciphertext = await kmsEncrypt("hunter2", { keyId: await kms.createKey() });
  const project = new Project({
    "a.mjs": `${CORE} ${ENV} import { kmsDecrypt } from "@flatpack/kms-decrypt";
      export const Config = { one: f.secret(), two: f.secret() }, source = kmsDecrypt(envGetter());`,
  });
  const env = { ...kms.env, ONE: ciphertext, KMS_TWO: ciphertext };
  const { stdout } = await project.run(["run", "a.mjs", ...PRINT_ENV], { env });
  expect(JSON.parse(stdout)).toMatchObject({ ONE: "hunter2", TWO: "hunter2" });
  expect(stdout).not.toContain(ciphertext);
});

test.runIf(process.platform === "linux")(
  "puts no secret on a command line or on disk",
  async () => {
    const project = new Project({
      "a.mjs": `${CORE} export default { greeting: "hi", pin: f.secret() }`,
      "server.js": SERVER,
      ".env": "PIN=hunter2",
      "tmp/empty": "",
    });
    const env = { TMPDIR: join(project.folder, "tmp") };
    const before = readdirSync(project.folder);
    const running = new Running(project, "run a.mjs -- node server.js", { env });
    const server = await running.server("hi");
    const { pid } = running.process;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ");
    expect(children).toContain(String(server));
    for (const one of [pid, ...children]) {
      expect(readFileSync(`/proc/${one}/cmdline`, "utf8")).not.toContain("hunter2");
    }
    expect([readdirSync(project.folder), readdirSync(env.TMPDIR)]).toEqual([before, ["empty"]]);
  },
);

test("--watch restarts the command on a valid change of a setting, and on nothing else", async () => {
  const project = new Project({
    "a.mjs": `${CORE} export default { greeting: f.string(), port: f.port({ default: 80 }) }`,
    "server.js": SERVER,
    ".env": "GREETING=one",
  });
  const running = new Running(project, "run a.mjs --watch -- node server.js");
  const first = await running.server("one");
  project.write(".env", "GREETING=one\nUNREAD=a#b");
  await running.prints(/UNREAD is cut short/);
  project.write(".env", "GREETING=bad\nPORT=80abc");
  await running.prints(/PORT +"80abc" is not a port.*\nflatpack: the command keeps/);
  expect(isAlive(first)).toBe(true);
  project.write(".env", "GREETING=two\nPORT=81");
  await running.server("two");
  expect([isAlive(first), running.starts]).toEqual([false, ["one", "two"]]);
});

test.each([
  ["a bad value", "A=x", /A +"x" is not/],
  ["a text that no environment can hold", "B=$'\\u0000'", /B +holds a NUL/],
])("--watch fails at the start on %s", async (_, file, message) => {
  const project = new Project({ "a.mjs": 'export default { a: 1, b: "b" }', ".env": file });
  const { code, stdout, stderr } = await project.run("run a.mjs --watch -- echo started");
  expect([code, stdout, stderr]).toEqual([1, "", expect.stringMatching(message)]);
});
