import { PutParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { isAvailable, startConsul, startEtcd, startKms } from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { Project } from "../../test/project.ts";
import { environmentOf, isAlive, PRINT_ENV, Running, SERVER } from "../../test/running.ts";
import { steersPrograms } from "./steers-programs.ts";

describe("run with files and no module", () => {
  test("passes on every key: a later file wins, and the environment over all", async () => {
    const project = new Project({
      ".env": "UNREAD=1",
      one: "A=1\nB=1\nC=1\nEMPTY=\nNODE_OPTIONS=--no-deprecation",
      two: 'B=2\nC=2\nTEXT=" two\\nlines "',
    });
    expect(await environmentOf(project, "run -e one -e two", { env: { C: "3" } })).toEqual({
      A: "1",
      B: "2",
      C: "3",
      EMPTY: "",
      NODE_OPTIONS: "--no-deprecation",
      TEXT: " two\nlines ",
    });
  });

  test.each([
    ["run", {}, /\.env +does not exist/],
    ["run --strict", { ".env": "A=hush#1" }, /A is cut short/],
    ["run", { ".env": "A=$'hush\\u0000'" }, /A +holds a NUL character/],
    [
      "run",
      { ".env": [..."ABCDEFGH"].map((name) => `${name}=${"hush".repeat(250_000)}`).join("\n") },
      /A +is the largest \(1000000 bytes\)/,
    ],
  ])("`%s` does not start the command after a problem (%#)", async (args, files, message) => {
    const { code, stdout, stderr } = await new Project(files).run(`${args} -- echo started`);
    expect([code, stdout, stderr]).toEqual([1, "", expect.stringMatching(message)]);
    expect(stderr).not.toContain("hush");
  });

  test.each([
    ["run -e a", "run needs a command after --"],
    ["run -e a --", "run needs a command after --"],
    ["run --grace soon -- echo", '--grace "soon" is not a duration'],
    ["run --consul  -- echo", "--consul needs a prefix"],
  ])("`%s` is a mistake in usage", async (args, message) => {
    const { code, stderr } = await new Project().run(args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`error: ${message}`)]);
  });

  test.each(["consul", "etcd", "ssm"])("--%s says what to install", async (name) => {
    expect(await new Project({}, [`@flatpack/${name}`]).run(`run --${name} shop -- echo`)).toEqual({
      code: 2,
      stdout: "",
      stderr: `error: --${name} needs one more package: install @flatpack/${name}\n`,
    });
  });
});

test("the variables that steer programs are told from an app's own", () => {
  const steering = `PATH NODE_OPTIONS NODE_PATH LD_PRELOAD LD_AUDIT DYLD_INSERT_LIBRARIES BASH_ENV HOME
    PYTHONPATH PERL5OPT RUBYOPT JAVA_TOOL_OPTIONS _JAVA_OPTIONS GIT_SSH_COMMAND NPM_CONFIG_SCRIPT_SHELL
    NODE_TLS_REJECT_UNAUTHORIZED HTTPS_PROXY`;
  const own = "NODE_ENV PORT DATA_PATH PATH_PREFIX LDAP_URL GIT_SHA HOME_PAGE TZ DATABASE_URL";
  expect(steering.split(/\s+/).filter((name) => !steersPrograms(name))).toEqual([]);
  expect(own.split(" ").filter(steersPrograms)).toEqual([]);
});

for (const [kind, start, variable] of [
  ["consul", startConsul, "CONSUL_HTTP_ADDR"],
  ["etcd", startEtcd, "ETCDCTL_ENDPOINTS"],
]) {
  describe.skipIf(!(await isAvailable(kind)))(`--${kind}`, () => {
    let server: Awaited<ReturnType<typeof start>>;
    let env = {};
    beforeAll(async () => {
      server = await start();
      env = { [variable]: server.address };
    });
    afterAll(() => server.stop());

    test("passes on every key as a variable, in the order of the flags", async () => {
      await server.put({ "a/database/max-conns": "5", "a/port": "1", "a/level": "1", "a2/b": "1" });
      const project = new Project({ one: "PORT=0", two: "LEVEL=2" });
      expect(await environmentOf(project, `run -e one --${kind} a -e two`, { env })).toEqual({
        ...env,
        DATABASE_MAX_CONNS: "5",
        PORT: "1",
        LEVEL: "2",
      });
    });

    test("cannot set what steers a program, in any spelling, even if a file has the name", async () => {
      await server.put({
        "b/node/options": "--bad",
        "b/ld-preload": "bad",
        "b/https_proxy": "bad",
      });
      const project = new Project({ file: "NODE_OPTIONS=--no-deprecation\nhttps_proxy=" });
      const args = ["run", "-e", "file", `--${kind}`, "b", ...PRINT_ENV];
      const { stdout, stderr } = await project.run(args, { env });
      expect(JSON.parse(stdout).NODE_OPTIONS).toBe("--no-deprecation");
      expect(stdout).not.toContain("bad");
      expect(stderr).toContain(`warning: ${kind}:b/: LD_PRELOAD is not passed on`);
    });

    test("is a source for a module too", async () => {
      await server.put({ "c/port": "81" });
      const project = new Project({ "a.mjs": "export default { port: 80 }" });
      const { stdout } = await project.run(`explain a.mjs --${kind} c`, { env });
      expect(stdout).toMatch(/^PORT +81 +c\/port$/m);
    });

    test("--watch leaves the child running through a bad edit and an outage", async () => {
      await server.put({ "d/greeting": "one", "d/other": "1" });
      const project = new Project({ "server.js": SERVER });
      const running = new Running(project, `run --${kind} d --watch -- node server.js`, { env });
      const first = await running.server("one");
      await server.put({ "d/greeting": "a\0b" });
      await running.prints(/GREETING +holds a NUL/);
      await server.kill();
      await running.prints(new RegExp(`${kind}:d/.*127.0.0.1`));
      expect(isAlive(first)).toBe(true);
      await server.restart();
      await server.put({ "d/greeting": "two", "d/other": "1" });
      await running.server("two");
      expect(running.starts).toEqual(["one", "two"]);
    });
  });
}

test.skipIf(!(await isAvailable("etcd")))("--etcd takes etcdctl's certificates", async () => {
  const server = await startEtcd({ tls: true });
  onTestFinished(() => server.stop());
  await server.put({ "a/port": "1" });
  const { ca, clientCert, clientKey } = server.certificates;
  const project = new Project({ ca: ca.pem, cert: clientCert.pem, key: clientKey.pem });
  const env = {
    ETCDCTL_ENDPOINTS: server.address,
    ETCDCTL_CACERT: "ca",
    ETCDCTL_CERT: "cert",
    ETCDCTL_KEY: "key",
  };
  expect(await environmentOf(project, "run --etcd a", { env })).toEqual({ ...env, PORT: "1" });
});

test.skipIf(!(await isAvailable("kms")))("--ssm passes on every parameter, decrypted", async () => {
  const { clientConfig, env, stop } = await startKms();
  onTestFinished(stop);
  const client = new SSMClient(clientConfig);
  for (const [Name, Type] of [
    ["/shop/database/password", "SecureString"],
    ["/shop/node_options", "String"],
  ]) {
    await client.send(new PutParameterCommand({ Name, Type, Value: "hunter2" }));
  }
  // The command silences the SDK for itself, and not for the child.
  const { AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: _, ...loud } = env;
  const args = ["run", "--ssm", "/shop", ...PRINT_ENV];
  const { stdout, stderr } = await new Project().run(args, { env: loud });
  const { PATH, HOME, ...given } = JSON.parse(stdout);
  expect(given).toEqual({ ...loud, DATABASE_PASSWORD: "hunter2" });
  expect(stderr).toMatch(/^warning: .*NODE_OPTIONS is not passed on.*\n$/);
});
