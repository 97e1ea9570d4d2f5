import { DeleteParameterCommand, PutParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { isAvailable, type KmsServer, startKms } from "@flatpack/test-servers";
import { type ConformanceOptions, conformance, type Factory } from "@flatpack/testkit";
import { afterAll, beforeAll, describe, test } from "vitest";
import { FakeSsm } from "../test/fake-ssm.ts";
import { ssmGetter } from "./index.ts";

const claims: ConformanceOptions = {
  naming: "path",
  prefix: true,
  spellings: true,
  changes: true,
  snapshot: true,
  isolation: true,
  keys: true,
  watch: true,
  close: true,
};

describe("on a local server", () => {
  const factory: Factory = async ({ values, prefix }) => {
    const ssm = await FakeSsm.start();
    const set = (name: string, value?: string) =>
      Object.assign(ssm.values, { [`/${name}`]: value });
    for (const [name, value] of Object.entries(values)) set(name, value);
    return {
      getter: ssmGetter({ path: prefix, client: ssm.client, interval: 20 }),
      set,
      interrupt: () => ssm.interrupt(),
      stall: () => ssm.hold(),
      dispose: () => ssm.stop(),
    };
  };
  const checks = conformance(factory, { ...claims, abort: true, outage: true });
  for (const { name, skip, run } of checks) if (!skip) test.concurrent(name, run);
});

describe.skipIf(!(await isAvailable("kms")))("on moto", () => {
  let moto: KmsServer;
  let client: SSMClient;
  let stores = 0;
  beforeAll(async () => {
    moto = await startKms();
    client = new SSMClient(moto.clientConfig);
  });
  afterAll(() => moto?.stop());

  const factory: Factory = async ({ values, prefix }) => {
    const root = `/store${stores++}`;
    const names = new Set<string>();
    async function set(name: string, Value?: string) {
      const Name = `${root}/${name}`;
      if (Value !== undefined) {
        names.add(Name);
        await client.send(
          new PutParameterCommand({ Name, Value, Type: "String", Overwrite: true }),
        );
      } else if (names.delete(Name)) await client.send(new DeleteParameterCommand({ Name }));
    }
    for (const [name, value] of Object.entries(values)) await set(name, value);
    return { getter: ssmGetter({ path: `${root}/${prefix}`, client, interval: 100 }), set };
  };
  for (const { name, skip, run } of conformance(factory, claims)) {
    // Parameter Store refuses to hold an empty value.
    if (!skip && !name.startsWith("empty:")) test(name, run);
  }
});
