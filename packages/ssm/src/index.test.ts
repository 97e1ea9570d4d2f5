import { join } from "node:path";
import { SSMClient } from "@aws-sdk/client-ssm";
import { Unmarshaller } from "@flatpack/core";
import { runScript, startScript, until } from "@flatpack/test-servers";
import { afterEach, beforeEach, expect, test } from "vitest";
import { configFor, envFor } from "../../../internal/aws-client/test/fake-aws.ts";
import { FakeSsm } from "../test/fake-ssm.ts";
import { ssmGetter } from "./index.ts";

let ssm: FakeSsm;
beforeEach(async () => {
  ssm = await FakeSsm.start({ "/shop/port": "8080" });
});
afterEach(() => ssm.stop());

const options = () => ({ cwd: join(import.meta.dirname, ".."), env: envFor(ssm.listener.address) });
const START = `
  import { createRequire } from "node:module";
  import { Unmarshaller } from "@flatpack/core";
  import { ssmGetter } from "@flatpack/ssm";
  const loader = new Unmarshaller(ssmGetter({ path: "/shop", interval: 50 }), { timeout: 40_000 });`;

test("the default client is imported at the first load, and lets the process exit", async () => {
  const script = `${START}
    const { cache } = createRequire(process.cwd() + "/");
    const isLoaded = () => Object.keys(cache).some((path) => path.includes("client-ssm"));
    process.once("beforeExit", async () => {
      console.log([isLoaded(), (await loader.unmarshal({ port: 80 })).port, isLoaded()].join());
    });`;
  const outcome = await runScript(script, options());
  expect(outcome).toMatchObject({ code: 0, stdout: "false,8080,true\n", stderr: "" });
});

test("a watch keeps the process alive, and close() ends it in the middle of a poll", async () => {
  const script = startScript(
    `${START}
    await loader.watch({ port: 80 }, { onChange: ({ port }) => console.log("port " + port) });
    console.log("ready");
    process.once("SIGTERM", () => loader.close());`,
    options(),
  );
  await script.waitFor(/ready/);
  ssm.values["/shop/port"] = "9090";
  await script.waitFor(/port 9090/);
  ssm.hold();
  const { length } = ssm.requests;
  await until("a poll", () => ssm.requests.length > length);
  script.kill("SIGTERM");
  expect(await script.exited).toMatchObject({ code: 0, stderr: "" });
});

test("an outage fails the load, and the identity still tells path, region and endpoint", async () => {
  ssm.interrupt();
  const other = await FakeSsm.start();
  other.interrupt();
  const config = configFor(ssm.listener.address);
  const variants = [
    { path: "/shop", client: new SSMClient(config) },
    { path: "/shop", client: new SSMClient(config) },
    { path: "/shop2", client: new SSMClient(config) },
    { path: "/shop", client: new SSMClient({ ...config, region: "eu-west-1" }) },
    { path: "/shop", client: other.client },
  ];
  const loads = variants.map(ssmGetter).map(async (getter) => {
    const load = new Unmarshaller(getter, { timeout: 1500 }).unmarshal({ port: 80 });
    await expect(load).rejects.toThrow("Parameter Store");
    return getter.identity;
  });
  const identities = await Promise.all(loads).finally(() => other.stop());
  expect(identities.map((identity) => identities.indexOf(identity))).toEqual([0, 0, 2, 3, 4]);
  expect(String(identities)).not.toContain("dummy");
});
