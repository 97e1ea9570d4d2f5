import {
  type ConsulServer,
  freePort,
  isAvailable,
  runScript,
  startConsul,
  startHttp,
  startProxy,
  startScript,
  startSilent,
  until,
} from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { runBundle } from "../../../internal/remote-source/test/run-bundle.ts";
import { answer, during } from "../test/fixtures.ts";

/** Well under the 30 s of an idle connection or a blocking query, and kind to a busy machine. */
const PROMPTLY = 5000;
const cwd = import.meta.dirname;
const IMPORTS = `
  import { Unmarshaller } from "@flatpack/core";
  import { consulGetter } from "@flatpack/consul";`;

test.each([
  ["refused", async () => `127.0.0.1:${await freePort()}`],
  ["silent", async () => (await during(startSilent())).address],
])("a script exits by itself after a %s server failed its load", async (_, start) => {
  const { stdout, lingered } = await runScript(
    `${IMPORTS}
    await new Unmarshaller(consulGetter(), { timeout: 500 })
      .unmarshal({ host: "" })
      .catch((error) => console.log(error.errors[0].name));`,
    { cwd, env: { CONSUL_HTTP_ADDR: await start() } },
  );
  expect(stdout).toBe("SourceError\n");
  expect(lingered).toBeLessThan(PROMPTLY);
});

describe.skipIf(!(await isAvailable("consul")))("on a real Consul", () => {
  let consul: ConsulServer;
  beforeAll(async () => {
    consul = await startConsul();
    await consul.put({ "app/host": "db1" });
  });
  afterAll(() => consul?.stop());

  test.each(["await import", "require"])(
    "by %s, the client is imported on first use and the script exits by itself",
    async (load) => {
      const { stdout, lingered } = await runScript(
        `const require = (await import("node:module")).createRequire(process.cwd() + "/");
        const isImported = () => Object.keys(require.cache).some((file) => file.includes("papi"));
        const { Unmarshaller } = ${load}("@flatpack/core");
        const { consulGetter } = ${load}("@flatpack/consul");
        const unmarshaller = new Unmarshaller(consulGetter({ prefix: "app" }));
        const before = isImported();
        const { host } = await unmarshaller.unmarshal({ host: "" });
        console.log(JSON.stringify([before, host, isImported()]));`,
        { cwd, env: { CONSUL_HTTP_ADDR: consul.address } },
      );
      expect(stdout).toBe('[false,"db1",true]\n');
      expect(lingered).toBeLessThan(PROMPTLY);
    },
  );

  test.each(["pass", "refuse", "swallow"] as const)(
    "a watch keeps a script alive, and close() lets it exit while the network is set to %s",
    async (mode) => {
      const proxy = await during(startProxy(consul.port));
      const script = startScript(
        `${IMPORTS}
        const live = await new Unmarshaller(consulGetter({ prefix: "app" })).watch(
          { host: "" },
          { onChange: () => console.log("change"), onError: () => console.log("outage") },
        );
        process.once("SIGTERM", async () => {
          await live.close();
          await new Promise(setImmediate);
          const held = process.getActiveResourcesInfo().filter((name) => name === "Timeout");
          console.log("closed with " + held.length + " timers");
        });
        console.log("watching");`,
        { cwd, env: { CONSUL_HTTP_ADDR: proxy.address } },
      );
      await script.waitFor(/watching/);
      await until("the blocking query", () => proxy.sent().includes("index="));
      const connections = proxy.connections();
      proxy.mode = mode;
      proxy.cut();
      await until("a reconnection", () => proxy.connections() > connections);
      if (mode === "refuse") await script.waitFor(/outage/);
      script.kill("SIGTERM");
      const { code, stdout, lingered } = await script.exited;
      expect(stdout).toMatch(/closed with 0 timers\n$/);
      expect(code).toBe(0);
      expect(lingered).toBeLessThan(PROMPTLY);
    },
  );
});

test("in an ESM bundle, the error gives the banner that mends it", async () => {
  const { address } = await during(startHttp((_, reply) => answer(reply, 1, { host: "db1" })));
  const script = `${IMPORTS}
    const load = new Unmarshaller(consulGetter({ address: "${address}" })).unmarshal({ host: "" });
    console.log(await load.catch((error) => error.message));`;
  const failure = await runBundle(script, cwd);
  expect(failure).toContain("consul could not be loaded: Dynamic require of");
  const js = /--banner:js="(.+?)"/.exec(failure)?.[1] ?? "";
  expect(await runBundle(script, cwd, { banner: { js } })).toBe("{ host: 'db1' }\n");
});
