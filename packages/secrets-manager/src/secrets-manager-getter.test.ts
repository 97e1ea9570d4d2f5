import {
  CreateSecretCommand,
  DeleteSecretCommand,
  PutSecretValueCommand,
  SecretsManagerClient,
} from "@aws-sdk/client-secrets-manager";
import { chain, port, secret, string, Unmarshaller } from "@flatpack/core";
import { isAvailable, type KmsServer, startKms, until } from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { FakeSecrets } from "../test/fake-secrets.ts";
import { type SecretsManagerGetterOptions, secretsManagerGetter } from "./index.ts";

const RDS = {
  engine: "postgres",
  host: "db1.example.com",
  username: "shop",
  password: "one",
  dbname: "orders",
  port: 5432,
  dbInstanceIdentifier: "db1",
  masterarn: "arn:aws:secretsmanager:us-east-1:111122223333:secret:master-a1b2c3",
};

describe.skipIf(!(await isAvailable("kms")))("against moto", () => {
  let moto: KmsServer;
  let client: SecretsManagerClient;
  beforeAll(async () => {
    moto = await startKms();
    client = new SecretsManagerClient(moto.clientConfig);
  });
  afterAll(() => moto?.stop());

  async function create(Name: string, value: string | Uint8Array): Promise<string> {
    const content = typeof value === "string" ? { SecretString: value } : { SecretBinary: value };
    return (await client.send(new CreateSecretCommand({ Name, ...content }))).ARN as string;
  }
  const put = (SecretId: string, SecretString: string) =>
    client.send(new PutSecretValueCommand({ SecretId, SecretString }));
  const loader = (options: SecretsManagerGetterOptions) =>
    new Unmarshaller(secretsManagerGetter({ client, interval: 50, ...options }), { strict: true });

  const layout = { under: "database", rename: { username: "user", dbname: "name" } };
  const Database = {
    database: { host: string(), port: port(), user: string(), name: string(), password: secret() },
  };

  test("reads RDS's secret under strict, by name or ARN", async () => {
    for (const secretId of ["rds", await create("rds", JSON.stringify(RDS))]) {
      const { database } = await loader({ secretId, ...layout }).unmarshal(Database);
      expect({ ...database, password: database.password.reveal() }).toEqual({
        host: "db1.example.com",
        port: 5432,
        user: "shop",
        name: "orders",
        password: "one",
      });
    }
  });

  test.each([
    ["plain", " pä$$ 🔑", " pä$$ 🔑"],
    ["binary", Buffer.from("pä$$ 🔑"), "pä$$ 🔑"],
    ["binary-json", Buffer.from('{"apiKey":"one"}'), "one"],
  ])("reads a %s secret", async (secretId, stored, expected) => {
    await create(secretId, stored);
    const under = secretId.endsWith("json") ? "stripe" : "stripe.apiKey";
    const { stripe } = await loader({ secretId, under }).unmarshal({
      stripe: { apiKey: secret() },
    });
    expect(stripe.apiKey.reveal()).toBe(expected);
  });

  test("refuses bytes that are not text", async () => {
    await create("der", Uint8Array.of(0x30, 0x82, 0xff));
    await expect(loader({ secretId: "der", under: "key" }).unmarshal({ key: "" })).rejects.toThrow(
      /secrets-manager:der.* is not UTF-8/,
    );
  });

  test("reads another stage", async () => {
    await create("staged", "old");
    await put("staged", "new");
    const read = async (stage?: string) =>
      (await loader({ secretId: "staged", under: "pin", stage }).unmarshal({ pin: "" })).pin;
    expect([await read(), await read("AWSPREVIOUS")]).toEqual(["new", "old"]);
    await expect(read("AWSPENDING")).rejects.toThrow(/staged:AWSPENDING.*no value at this stage/);
  });

  test.each([
    ["absent", /was not found/],
    ["deleted", /scheduled for deletion/],
  ])("a secret that is %s fails by name, and gives no default", async (secretId, reason) => {
    if (secretId === "deleted") {
      await create(secretId, "{}");
      await client.send(new DeleteSecretCommand({ SecretId: secretId }));
    }
    const error = await loader({ secretId })
      .unmarshal({ port: 80 })
      .catch((thrown) => thrown);
    expect(error.errors).toMatchObject([
      {
        origin: `secrets-manager:${secretId}`,
        reason: expect.stringMatching(reason),
        outage: false,
      },
    ]);
  });

  test("a rotated password reaches onChange, and a deleted secret onError", async () => {
    await create("live", JSON.stringify(RDS));
    const [onChange, onError] = [vi.fn(), vi.fn()];
    const live = await loader({ secretId: "live", ...layout }).watch(Database, {
      onChange,
      onError,
    });
    onTestFinished(live.close);
    await put("live", JSON.stringify({ ...RDS, password: "two" }));
    await until("the change", () => onChange.mock.calls.length);
    expect(onChange.mock.calls.map((call) => String(call[2]))).toEqual(["database.password"]);
    await client.send(new DeleteSecretCommand({ SecretId: "live" }));
    await until("the error", () => /scheduled for deletion/.test(onError.mock.lastCall?.[0]));
    expect(live.current.database.password.reveal()).toBe("two");
  });
});

describe("against a local server", () => {
  async function start(text?: string) {
    const secrets = await FakeSecrets.start(text);
    onTestFinished(() => secrets.stop());
    const getter = (secretId: string) =>
      secretsManagerGetter({ secretId, under: secretId, client: secrets.client });
    return { secrets, getter };
  }

  test("several secrets in a chain are fetched at once", async () => {
    const { secrets, getter } = await start("x");
    const release = secrets.hold();
    const source = chain(getter("a"), getter("b"), getter("c"));
    const load = new Unmarshaller(source, { timeout: 50_000 }).unmarshal({ a: "", b: "", c: "" });
    await until("all three", () => new Set(secrets.requests.map((r) => r.SecretId)).size === 3);
    release();
    expect(await load).toEqual({ a: "x", b: "x", c: "x" });
  });

  test.each([
    ["AccessDeniedException", "", /resource policies allow secretsmanager:GetSecretValue/],
    ["AccessDeniedException", "Access to KMS is not allowed", /allow kms:Decrypt/],
    ["DecryptionFailure", "", /KMS key cannot be used/],
    ["InvalidParameterException", "", /check secretId and stage/],
  ])("%s is no outage, and is not retried", async (type, message, advice) => {
    const { secrets, getter } = await start();
    secrets.failure = { type, message };
    const error = await new Unmarshaller(getter("a")).unmarshal({ a: "" }).catch((e) => e);
    expect(error.errors).toMatchObject([{ reason: expect.stringMatching(advice), outage: false }]);
    expect(secrets.requests).toHaveLength(1);
  });

  test("an answer with no value is a failure", async () => {
    const { getter } = await start(undefined);
    await expect(new Unmarshaller(getter("a")).unmarshal({ a: "" })).rejects.toThrow("is empty");
  });
});

test("each option that changes what is read changes the identity", () => {
  const variants = [{}, { secretId: "b" }, { stage: "S" }, { under: "u" }, { rename: { a: "b" } }];
  const identities = variants.map(
    (more) => secretsManagerGetter({ secretId: "a", ...more }).identity,
  );
  expect(new Set(identities).size).toBe(variants.length);
});

test.each<[unknown, string | RegExp]>([
  ["shop", "pass options"],
  [{ secretId: undefined }, "secretId is required"],
  [
    { secretId: '{"password":"hunter2"}' },
    /^secretsManagerGetter: secretId is not a name or an ARN$/,
  ],
  [{ secretId: "a", under: "" }, "under must be a key"],
  [{ secretId: "a", under: ["db"] }, "under must be a key"],
  [{ secretId: "a", stage: "" }, "stage must be a label"],
  [{ secretId: "a", rename: new Map([["a", "b"]]) }, "rename must be an object"],
  [{ secretId: "a", rename: { a: undefined } }, "rename must be an object"],
  [{ secretId: "a", prefix: "db" }, '"prefix" is not an option'],
  [{ secretId: "a", interval: "60" }, "secretsManagerGetter: interval must be"],
])("refuses the options %j", (options, message) => {
  expect(() => secretsManagerGetter(options as SecretsManagerGetterOptions)).toThrow(message);
});
