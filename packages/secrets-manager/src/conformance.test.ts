import {
  CreateSecretCommand,
  PutSecretValueCommand,
  SecretsManagerClient,
} from "@aws-sdk/client-secrets-manager";
import { isAvailable, type KmsServer, startKms } from "@flatpack/test-servers";
import { type ConformanceOptions, conformance, type Factory } from "@flatpack/testkit";
import { afterAll, beforeAll, describe, test } from "vitest";
import { FakeSecrets } from "../test/fake-secrets.ts";
import { secretsManagerGetter } from "./index.ts";

const claims: ConformanceOptions = {
  spellings: true,
  unicodeNames: true,
  changes: true,
  snapshot: true,
  isolation: true,
  keys: true,
  watch: true,
  close: true,
};

/** The secret with one member changed. JSON leaves out one that is `undefined`. */
const changed = (values: object, name: string, value?: string) =>
  JSON.stringify(Object.assign(values, { [name]: value }));

describe("on a local server", () => {
  const factory: Factory = async ({ values }) => {
    const secrets = await FakeSecrets.start(JSON.stringify(values));
    return {
      getter: secretsManagerGetter({ secretId: "shop", client: secrets.client, interval: 20 }),
      set: (name, value) => Object.assign(secrets, { text: changed(values, name, value) }),
      interrupt: () => secrets.interrupt(),
      stall: () => secrets.hold(),
      dispose: () => secrets.stop(),
    };
  };
  const checks = conformance(factory, { ...claims, abort: true, outage: true });
  for (const { name, skip, run } of checks) if (!skip) test.concurrent(name, run);
});

describe.skipIf(!(await isAvailable("kms")))("on moto", () => {
  let moto: KmsServer;
  let client: SecretsManagerClient;
  let stores = 0;
  beforeAll(async () => {
    moto = await startKms();
    client = new SecretsManagerClient(moto.clientConfig);
  });
  afterAll(() => moto?.stop());

  const factory: Factory = async ({ values }) => {
    const SecretId = `store/${stores++}`;
    const SecretString = JSON.stringify(values);
    await client.send(new CreateSecretCommand({ Name: SecretId, SecretString }));
    return {
      getter: secretsManagerGetter({ secretId: SecretId, client, interval: 100 }),
      set: (name, value) =>
        client.send(
          new PutSecretValueCommand({ SecretId, SecretString: changed(values, name, value) }),
        ),
    };
  };
  for (const { name, skip, run } of conformance(factory, claims)) if (!skip) test(name, run);
});
