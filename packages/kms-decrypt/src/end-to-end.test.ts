import { DecryptCommand, EncryptCommand, KMSClient } from "@aws-sdk/client-kms";
import { consulGetter } from "@flatpack/consul";
import {
  chain,
  int,
  objectGetter,
  type Reader,
  Secret,
  secret,
  string,
  Unmarshaller,
} from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import {
  isAvailable,
  type KmsServer,
  renderings,
  startConsul,
  startKms,
  until,
} from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { type KmsDecryptOptions, kmsDecrypt, kmsEncrypt } from "./index.ts";

describe.skipIf(!(await isAvailable("kms", "consul")))("against moto", () => {
  let moto: KmsServer;
  let client: KMSClient;
  let keyId: string;

  beforeAll(async () => {
    moto = await startKms();
    client = new KMSClient(moto.clientConfig);
    keyId = await moto.createKey();
  });
  afterAll(async () => {
    client?.destroy();
    await moto?.stop();
  });

  const encrypt = (text: string) => kmsEncrypt(text, { keyId, client });

  /** What `aws kms encrypt` prints, or with a context what the Lambda console stores. */
  async function bare(text: string, EncryptionContext?: Record<string, string>): Promise<string> {
    const input = { KeyId: keyId, Plaintext: Buffer.from(text), EncryptionContext };
    const { CiphertextBlob = [] } = await client.send(new EncryptCommand(input));
    return Buffer.from(CiphertextBlob).toString("base64");
  }

  async function decryptBare(base64: string): Promise<string> {
    const command = new DecryptCommand({ CiphertextBlob: Buffer.from(base64, "base64") });
    return new TextDecoder().decode((await client.send(command)).Plaintext);
  }

  async function load(TOKEN: string, options?: KmsDecryptOptions): Promise<string> {
    const source = kmsDecrypt(objectGetter({ TOKEN }), { client, keyId, ...options });
    return (await new Unmarshaller(source).unmarshal({ token: secret() })).token.reveal();
  }

  test.each([
    ["one byte", "x"],
    ["Unicode, spaces and line ends", " pässwörd 🔑\r\n"],
    ["4096 bytes", "é".repeat(2048)],
    ["100 kB", "é".repeat(50_000)],
  ])("%s makes the round trip", async (_, text) => {
    expect(await load(await encrypt(text))).toBe(text);
  });

  test("the stored form is kms: and the base64 of KMS's own ciphertext, nothing else", async () => {
    const stored = await encrypt("one");
    expect(stored).toMatch(/^kms:[A-Za-z\d+/]+={0,2}$/);
    expect(await decryptBare(stored.slice(4))).toBe("one");
    expect(await load(`kms:${await bare("two")}`)).toBe("two");
  });

  test("the context must match exactly", async () => {
    const encryptionContext = { app: "shop" };
    const stored = await kmsEncrypt("hunter2", { keyId, client, encryptionContext });
    expect(await load(stored, { encryptionContext })).toBe("hunter2");
    for (const wrong of [undefined, { app: "Shop" }, { app: "shop", more: "1" }]) {
      const error = await load(stored, { encryptionContext: wrong }).catch((thrown) => thrown);
      expect(error.message).toMatch(/TOKEN .*damaged, or encryptionContext/);
      expect(renderings(error)).not.toContain("hunter2");
    }
  });

  test("a damaged ciphertext gives the same two causes", async () => {
    const bytes = Buffer.from(await bare("one"), "base64");
    bytes[bytes.length - 1] ^= 1;
    await expect(load(`kms:${bytes.toString("base64")}`)).rejects.toThrow(
      /damaged, or encryptionContext/,
    );
  });

  test("requireEncrypted takes the output of the AWS CLI as it is, and no plaintext", async () => {
    const options = { requireEncrypted: true };
    expect(await load(`${await bare("one")}\n`, options)).toBe("one");
    await expect(load("hunter22", options)).rejects.toThrow("TOKEN");
  });

  test("the Lambda console's context is used only when it is asked for", async () => {
    vi.stubEnv("AWS_LAMBDA_FUNCTION_NAME", "orders");
    onTestFinished(() => void vi.unstubAllEnvs());
    const encryptionContext = { LambdaFunctionName: "orders" };
    const stored = await bare("one", encryptionContext);
    expect(await load(stored, { requireEncrypted: true, encryptionContext })).toBe("one");
    await expect(load(stored, { requireEncrypted: true })).rejects.toThrow("encryptionContext");
  });

  test("encrypting with a key that does not exist says what to check", async () => {
    await expect(kmsEncrypt("one", { keyId: "alias/absent", client })).rejects.toThrow(
      "Cannot encrypt: the KMS key was not found; check keyId",
    );
  });

  test("a nested class decrypts its own password in unmarshalFrom()", async () => {
    class Database {
      user = "";
      password = new Secret("");

      async unmarshalFrom(reader: Reader) {
        const { ok, missing } = await reader.hasKeys(["user", "kmsPassword"]);
        if (!ok) throw new Error(`needs ${missing.join(", ")}`);
        this.user = (await reader.get("user")) ?? "";
        this.password = new Secret(await decryptBare((await reader.get("kmsPassword")) ?? ""));
      }
    }
    const env = { DB_USER: "app", DB_KMS_PASSWORD: await bare("one") };
    const { db } = await new Unmarshaller(envGetter({ env })).unmarshal({ db: new Database() });
    expect([db.user, db.password.reveal()]).toEqual(["app", "one"]);
  });

  test("the reader of unmarshalFrom() reads through the middleware", async () => {
    class Database {
      dsn = new Secret("");

      async unmarshalFrom(reader: Reader) {
        const { password } = await reader.unmarshal({ password: secret() });
        this.dsn = new Secret(`${await reader.get("user")}:${password.reveal()}`);
      }
    }
    const env = { DB_USER: await encrypt("app"), DB_KMS_PASSWORD: await bare("one") };
    const source = kmsDecrypt(envGetter({ env }), { client });
    const { db } = await new Unmarshaller(source).unmarshal({ db: new Database() });
    expect(db.dsn.reveal()).toBe("app:one");
  });

  test("kmsDecrypt(chain(consul, env)) loads, and follows a rotated secret", async () => {
    const consul = await startConsul();
    onTestFinished(consul.stop);
    await consul.put({
      "shop/db/user": "app",
      "shop/db/kms/password": await bare("one"),
      "shop/pin": await encrypt("1234"),
      "shop/api-token": "kms:overridden, so never looked at",
    });
    const env = { KMS_API_TOKEN: await bare("from env") };
    const source = chain(
      consulGetter({ address: consul.address, prefix: "shop" }),
      envGetter({ env }),
    );
    const unmarshaller = new Unmarshaller(kmsDecrypt(source, { client, keyId }), { strict: true });
    onTestFinished(() => unmarshaller.close());
    const send = vi.spyOn(client, "send");
    onTestFinished(() => send.mockRestore());

    const shape = {
      db: { user: string(), password: secret() },
      pin: secret(int()),
      apiToken: secret(),
    };
    const live = await unmarshaller.watch(shape, { onChange: () => {} });
    const { db, pin, apiToken } = live.current;
    expect([db.user, db.password.reveal(), pin.reveal(), apiToken.reveal()]).toEqual([
      "app",
      "one",
      1234,
      "from env",
    ]);

    await consul.put({ "shop/db/kms/password": await bare("two") });
    await until("the new password", () => live.current.db.password.reveal() === "two");
    expect(send.mock.calls.filter(([command]) => command instanceof DecryptCommand)).toHaveLength(
      4,
    );
  });
});
