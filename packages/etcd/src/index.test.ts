import {
  type EtcdServer,
  freePort,
  isAvailable,
  runScript,
  startEtcd,
  startScript,
  startSilent,
} from "@flatpack/test-servers";
import { describe, expect, test } from "vitest";
import { runBundle } from "../../../internal/remote-source/test/run-bundle.ts";
import { enableAuth, READER } from "../test/admin.ts";
import { started } from "../test/fixtures.ts";
import { finish, NO_KEYS, startGrpc } from "../test/start-grpc.ts";

const cwd = import.meta.dirname;
/** Only "did not hang": a stuck call or handshake would hold the process far longer. */
const PROMPTLY = 3000;

function script(options: object, body: string, timeout = 10_000): string {
  return `
    import { string, Unmarshaller } from "@flatpack/core";
    import { etcdGetter } from "@flatpack/etcd";
    const getter = etcdGetter(${JSON.stringify({ prefix: "app", ...options })});
    const unmarshaller = new Unmarshaller(getter, { timeout: ${timeout} });
    const shape = { greeting: string() };
    const load = () => unmarshaller.unmarshal(shape).catch((error) => error.message).then(console.log);
    const inputEnds = new Promise((resolve) => process.stdin.on("end", resolve).resume());
    ${body}`;
}

test("etcd3 is not imported until the first load, by import or by require", async () => {
  const { stdout } = await runScript(
    `import { createRequire } from "node:module";
    import { etcdGetter } from "@flatpack/etcd";
    const require = createRequire(process.cwd() + "/");
    for (const create of [etcdGetter, require("@flatpack/etcd").etcdGetter]) create({ hosts: "127.0.0.1:${await freePort()}" });
    console.log(require.resolve("etcd3") in require.cache);`,
    { cwd },
  );
  expect(stdout).toBe("false\n");
});

describe("a script exits by itself after a load fails", () => {
  test("on a refused connection", async () => {
    const hosts = `127.0.0.1:${await freePort()}`;
    const { stdout, lingered } = await runScript(script({ hosts }, "await load()", 1000), { cwd });
    expect(stdout).toContain(`${hosts}: connection refused`);
    expect(lingered).toBeLessThan(PROMPTLY);
  });

  test.each(["http", "https"])("on a silent %s server", async (scheme) => {
    const { port } = await started(startSilent());
    const hosts = `${scheme}://127.0.0.1:${port}`;
    const { stdout, lingered } = await runScript(script({ hosts }, "await load()", 500), { cwd });
    expect(stdout).toContain(`127.0.0.1:${port}: no answer`);
    expect(lingered).toBeLessThan(PROMPTLY);
  });
});

describe.skipIf(!(await isAvailable("etcd")))("a script exits by itself", () => {
  async function seeded(tls: boolean): Promise<{ server: EtcdServer; options: object }> {
    const server = await started(startEtcd({ tls }));
    await server.put({ "app/greeting": "hello" });
    const ca = server.certificates?.ca.pem;
    return { server, options: { hosts: server.address, tls: ca && { ca } } };
  }

  test("after one load, with a login", async () => {
    const { server, options } = await seeded(false);
    (await enableAuth(server)).close();
    const { stdout, stderr, lingered } = await runScript(
      script({ ...options, auth: READER }, "await load()"),
      { cwd },
    );
    expect({ stdout, stderr }).toEqual({ stdout: "{ greeting: 'hello' }\n", stderr: "" });
    expect(lingered).toBeLessThan(PROMPTLY);
  });

  test("after one load over TLS to an IP address, with no warning from Node", async () => {
    const { options } = await seeded(true);
    const { stdout, stderr } = await runScript(script(options, "await load()"), { cwd });
    expect({ stdout, stderr }).toEqual({ stdout: "{ greeting: 'hello' }\n", stderr: "" });
  });

  test.each([
    ["has frozen", async () => {}],
    ["has restarted and frozen", (server: EtcdServer) => server.restart()],
  ])("after a second load, when its TLS server %s", async (_, before) => {
    const { server, options } = await seeded(true);
    const body = `await load(); await inputEnds;
      await getter.snapshot({ deadline: Date.now() + 500 }).catch((error) => console.log(error.message));`;
    const child = startScript(script(options, body), { cwd });
    await child.waitFor(/hello/);
    await before(server);
    server.freeze();
    child.endInput();
    const { stdout, lingered } = await child.exited;
    expect(stdout).toContain("no answer");
    expect(lingered).toBeLessThan(PROMPTLY);
  });

  test.each<[string, (server: EtcdServer) => unknown, RegExp]>([
    ["is working", (server) => server.put({ "app/greeting": "bye" }), /changed to bye/],
    ["is dead", (server) => server.kill(), /failed/],
    ["has just frozen", (server) => server.freeze(), /watching/],
    ["has long been frozen", (server) => server.freeze(), /failed/],
  ])("after closing a watch whose TLS server %s", async (_, act, sign) => {
    const { server, options } = await seeded(true);
    const body = `
      const live = await unmarshaller.watch(shape, {
        onChange: (next) => console.log("changed to", next.greeting),
        onError: () => console.log("failed"),
      });
      console.log("watching");
      await inputEnds;
      console.log("closing");
      await live.close();`;
    const child = startScript(script(options, body), { cwd });
    await child.waitFor(/watching/);
    await act(server);
    await child.waitFor(sign);
    child.endInput();
    const { code, stdout, lingered } = await child.exited;
    expect(code).toBe(0);
    expect(stdout).toMatch(/closing\n$/);
    expect(lingered).toBeLessThan(PROMPTLY);
  });

  test("but not while a watch is open, even in an outage", async () => {
    const { server, options } = await seeded(false);
    const body = `const stop = getter.watch(() => console.log("changed"), () => {
      console.log("failed");
      setTimeout(() => { console.log("alive"); stop(); }, 500).unref();
    });`;
    const child = startScript(script(options, body), { cwd });
    child.endInput();
    await child.waitFor(/changed/);
    await server.kill();
    expect((await child.exited).stdout).toBe("changed\nfailed\nalive\n");
  });
});

test("in an ESM bundle, the error says to leave etcd3 out, which mends it", async () => {
  const { address } = await started(startGrpc((response) => finish(response, 0, "", NO_KEYS)));
  const source = `import { etcdGetter } from "@flatpack/etcd";
    const load = etcdGetter({ hosts: "${address}" }).keys();
    console.log(await load.catch((error) => error.message));`;
  expect(await runBundle(source, cwd)).toMatch(/etcd3 could not be loaded: .*--external:etcd3/);
  expect(await runBundle(source, cwd, { external: ["etcd3"] })).toBe("[]\n");
});
