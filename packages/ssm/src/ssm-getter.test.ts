import { type ParameterType, PutParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { int, list, port, secret, string, Unmarshaller } from "@flatpack/core";
import { isAvailable, type KmsServer, renderings, startKms, until } from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { FakeSsm } from "../test/fake-ssm.ts";
import { type SsmGetterOptions, ssmGetter } from "./index.ts";

const numbered = (length: number) => Array.from({ length }, (_, n) => n);

describe.skipIf(!(await isAvailable("kms")))("against moto", () => {
  let moto: KmsServer;
  let client: SSMClient;
  const put = (Name: string, Value: string, Type: ParameterType = "String") =>
    client.send(new PutParameterCommand({ Name, Value, Type, Overwrite: true }));
  const loader = (path: string, options = {}) =>
    new Unmarshaller(ssmGetter({ path, client, interval: "50ms" }), { strict: true, ...options });

  beforeAll(async () => {
    moto = await startKms();
    client = new SSMClient(moto.clientConfig);
    await put("/shop/db/max-conns", "12");
    await put("/shop/db/motto", "hunter2", "SecureString");
    await put("/shop/zones", "a,b", "StringList");
    await put("/shop2/db/max-conns", "99");
    await put("/shopping", "99");
  });
  afterAll(() => moto?.stop());

  const shape = { db: { maxConns: int(), motto: string() }, zones: list(string()) };

  test.each(["/shop", "/shop/", "shop", "//shop//"])(
    "reads all under %s, and no more",
    async (path) => {
      expect(await loader(path).unmarshal(shape)).toEqual({
        db: { maxConns: 12, motto: "hunter2" },
        zones: ["a", "b"],
      });
    },
  );

  test("a SecureString is sensitive in any field, and a String is not", async () => {
    const explained = renderings(await loader("/shop").explain(shape));
    expect(explained).toContain("/shop/db/motto");
    expect(explained).toContain("12");
    expect(explained).not.toContain("hunter2");
    const wrong = { ...shape, db: { maxConns: int(), motto: port() } };
    const error = await loader("/shop")
      .unmarshal(wrong)
      .catch((thrown) => thrown);
    expect(error.errors).toMatchObject([{ name: "BadValue", origin: "/shop/db/motto" }]);
    expect(renderings(error)).not.toContain("hunter2");
  });

  test("a parameter that no field reads fails a strict load", async () => {
    await expect(loader("/shop").unmarshal({ db: shape.db })).rejects.toThrow("/shop/zones");
  });

  test("reads every page", async () => {
    for (const n of numbered(23)) await put(`/many/items/${n}`, String(n));
    expect(await loader("/many").unmarshal({ items: list(int()) })).toEqual({
      items: numbered(23),
    });
  });

  test("an empty path warns, and fails a strict load", async () => {
    const onWarning = vi.fn();
    await loader("/shpo", { strict: false, onWarning }).unmarshal({ port: 80 });
    expect(String(onWarning.mock.calls)).toContain("ssm:/shpo/ holds no parameters");
    await expect(loader("/shpo").unmarshal({ port: 80 })).rejects.toThrow("holds no parameters");
  });

  test("a rotated password reaches onChange", async () => {
    await put("/live/password", "one", "SecureString");
    const onChange = vi.fn();
    const live = await loader("/live").watch({ password: secret() }, { onChange });
    onTestFinished(live.close);
    await put("/live/password", "two", "SecureString");
    await until("the change", () => onChange.mock.calls.length);
    expect(onChange.mock.calls.map(([next]) => next.password.reveal())).toEqual(["two"]);
  });
});

describe("against a local server", () => {
  const items = Object.fromEntries(numbered(25).map((n) => [`/shop/items/${n}`, String(n)]));
  const shape = { items: list(int(), { default: [] }) };

  async function start(values: Record<string, string> = items, path = "/shop") {
    const ssm = await FakeSsm.start(values);
    onTestFinished(() => ssm.stop());
    return { ssm, loader: new Unmarshaller(ssmGetter({ path, client: ssm.client })) };
  }

  test("a load is one request for each page, and an empty page is not the last", async () => {
    const { ssm, loader } = await start();
    ssm.hasEmptyPages = true;
    expect((await loader.unmarshal(shape)).items).toEqual(numbered(25));
    expect(ssm.requests).toHaveLength(6);
    expect(ssm.requests[0]).toEqual({ Path: "/shop", Recursive: true, WithDecryption: true });
  });

  test("throttling on a later page is waited out, and the first page is kept", async () => {
    const { ssm, loader } = await start();
    ssm.client.config.maxAttempts = async () => 1;
    const send = ssm.client.send.bind(ssm.client);
    vi.spyOn(ssm.client, "send").mockImplementation((...args: unknown[]) => {
      const isThrottled = ssm.requests.length >= 1 && ssm.requests.length < 5;
      ssm.failure = isThrottled ? { type: "ThrottlingException" } : undefined;
      return send(...(args as Parameters<typeof send>));
    });
    expect((await loader.unmarshal(shape)).items).toEqual(numbered(25));
    expect(ssm.requests.filter(({ NextToken }) => !NextToken)).toHaveLength(1);
  });

  test.each([
    ["AccessDeniedException", "", /IAM policies allow ssm:GetParametersByPath to this role/],
    ["AccessDeniedException", "not authorized to perform: kms:Decrypt", /allow kms:Decrypt/],
    ["InvalidKeyId", "", /KMS key of a SecureString/],
    ["InvalidNextToken", "", /next page/],
    ["ValidationException", "", /refused the path/],
  ])(
    "%s fails the load at once, though every field has a default",
    async (type, message, advice) => {
      const { ssm, loader } = await start();
      ssm.failure = { type, message };
      const error = await loader.unmarshal(shape).catch((thrown) => thrown);
      expect(error.errors).toMatchObject([
        { origin: "ssm:/shop/", reason: expect.stringMatching(advice), outage: false },
      ]);
      expect(ssm.requests).toHaveLength(1);
    },
  );

  test("an answer with no list is a failure, not an empty path", async () => {
    const { ssm, loader } = await start();
    vi.spyOn(ssm as never, "answer").mockReturnValue([200, {}] as never);
    await expect(loader.unmarshal(shape)).rejects.toThrow(/answer from 127.0.0.1:\d+ is empty/);
  });

  test("the root holds names with no slash, and other apps' parameters", async () => {
    const { ssm } = await start({ PORT: "80", "/db/host": "db1", "/other/app": "x" });
    const loader = new Unmarshaller(ssmGetter({ path: "/", client: ssm.client }), { strict: true });
    const config = await loader.unmarshal({ port: port(), db: { host: string() } });
    expect(config).toEqual({ port: 80, db: { host: "db1" } });
  });
});

test.each<[unknown, string]>([
  ["/shop", "pass options"],
  [{}, "path is required"],
  [{ path: "" }, "path is required"],
  [{ path: "/shop/*" }, "no wildcard"],
  [{ path: "arn:aws:ssm:eu-west-1:111122223333:parameter/shop" }, "no ARN"],
  [{ path: "/aws/reference/secretsmanager/db" }, "use secretsManagerGetter"],
  [{ path: "/shop", region: "eu-west-1" }, '"region" is not an option; set it on your own client'],
  [{ path: "/shop", intervall: 5 }, "the options are path, interval and client"],
  [{ path: "/shop", client: {} }, "client must be a client of version 3"],
  ...["60", "soon", 0, -1, Number.NaN, "30d", null].map((interval): [unknown, string] => [
    { path: "/shop", interval },
    "ssmGetter: interval must be",
  ]),
])("refuses the options %j", (options, message) => {
  expect(() => ssmGetter(options as SsmGetterOptions)).toThrow(message);
});
