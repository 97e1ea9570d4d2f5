import { join } from "node:path";
import { runScript, startScript, until } from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { kms } from "../test/each-test-kms.ts";
import { envFor } from "../test/fake-kms.ts";

const IMPORTS = `
  import { objectGetter, secret, Unmarshaller } from "@flatpack/core";
  import { kmsDecrypt, kmsEncrypt } from "@flatpack/kms-decrypt";
  const loader = (TOKEN, options) => new Unmarshaller(kmsDecrypt(objectGetter({ TOKEN })), options);
  const shape = { token: secret() };
`;

/** A process whose default client can find nothing but this test's server and dummy credentials. */
function options(overrides: Record<string, string | undefined> = {}) {
  const env = { ...envFor(kms.listener.address), ...overrides };
  return { cwd: join(import.meta.dirname, ".."), env };
}

test("the default client encrypts and decrypts, and the process exits by itself", async () => {
  const script = `${IMPORTS}
    const stored = await kmsEncrypt("one", { keyId: "alias/app" });
    console.log((await loader(stored).unmarshal(shape)).token.reveal());`;
  expect(await runScript(script, options())).toMatchObject({
    code: 0,
    stdout: "one\n",
    stderr: "",
  });
  expect(kms.requests).toHaveLength(2);
});

test("the CommonJS build decrypts too", async () => {
  const script = `
    import { createRequire } from "node:module";
    import { Key, objectGetter } from "@flatpack/core";
    const { kmsDecrypt } = createRequire(process.cwd() + "/")("@flatpack/kms-decrypt");
    const source = kmsDecrypt(objectGetter({ A: "${kms.value("one")}" }));
    console.log((await source.get(new Key(["a"]))).value);`;
  expect(await runScript(script, options())).toMatchObject({ code: 0, stdout: "one\n" });
});

test("with nothing encrypted the SDK is never imported", async () => {
  const hook = `export function resolve(name, context, next) {
    if (name.startsWith("@aws-sdk/")) {
      throw Object.assign(new Error("Cannot find package '" + name + "'"), { code: "ERR_MODULE_NOT_FOUND" });
    }
    return next(name, context);
  }`;
  const script = `
    import { register } from "node:module";
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { objectGetter, secret, Unmarshaller } = await import("@flatpack/core");
    const { kmsDecrypt } = await import("@flatpack/kms-decrypt");
    const loader = (TOKEN) => new Unmarshaller(kmsDecrypt(objectGetter({ TOKEN })));
    console.log(loader("plain").unmarshalSync({ token: secret() }).token.reveal());
    await loader("kms:QUJD").unmarshal({ token: secret() }).catch((e) => console.log(e.message));`;
  const { code, stdout } = await runScript(script, options());
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^plain\n.*\n +TOKEN .*client-kms could not be loaded; check that it is installed/,
  );
});

test("the SDK is not loaded in the background either", async () => {
  const script = `${IMPORTS}
    import { createRequire } from "node:module";
    const { cache } = createRequire(process.cwd() + "/");
    const loaded = () => Object.keys(cache).some((path) => path.includes("client-kms"));
    await loader("plain").unmarshal(shape);
    process.once("beforeExit", async () => {
      console.log(String(loaded()));
      await loader("${kms.value("one")}").unmarshal(shape);
      console.log(String(loaded()));
    });`;
  expect((await runScript(script, options())).stdout).toBe("false\ntrue\n");
});

test("a process exits by itself after a stalled endpoint has used up the time", async () => {
  kms.hold();
  const script = `${IMPORTS}
    await import("@aws-sdk/client-kms");
    await loader("kms:QUJD", { timeout: 2000 }).unmarshal(shape).catch((e) => console.log(e.message));`;
  const { code, stdout } = await runScript(script, options());
  expect(code).toBe(0);
  expect(stdout).toMatch(/TOKEN .* in time; check/);
});

test("close() ends a pending call of the default client, which is not sent again", async () => {
  kms.hold();
  const script = startScript(
    `${IMPORTS}
    const unmarshaller = loader("kms:QUJD", { timeout: 600_000 });
    process.stdin.resume().on("end", () => unmarshaller.close());
    await unmarshaller.unmarshal(shape).catch((error) => console.log(error.message));`,
    options(),
  );
  await until("the request", () => kms.requests.length);
  script.endInput();
  expect(await script.exited).toMatchObject({ code: 0, stdout: expect.stringContaining("closed") });
  expect(kms.requests).toHaveLength(1);
});

const ARN = "arn:aws:kms:eu-west-2:111122223333:key/1234abcd";

test.each([
  ["the key's ARN when none is set", undefined, "eu-west-2"],
  ["AWS_REGION when that is set", "us-west-1", "us-west-1"],
])("the region comes from %s", async (_, AWS_REGION, region) => {
  const script = `${IMPORTS}
    const TOKEN = await kmsEncrypt("one", { keyId: "${ARN}" });
    const source = kmsDecrypt(objectGetter({ TOKEN }), { keyId: "${ARN}" });
    console.log((await new Unmarshaller(source).unmarshal(shape)).token.reveal());`;
  expect(await runScript(script, options({ AWS_REGION }))).toMatchObject({ stdout: "one\n" });
  expect([...new Set(kms.regions)]).toEqual([region]);
});

test("with no region and no ARN, the error says what to set", async () => {
  const script = `${IMPORTS} await kmsEncrypt("one", { keyId: "alias/app" });`;
  const { stderr } = await runScript(script, options({ AWS_REGION: undefined }));
  expect(stderr).toContain("no AWS region is set; set AWS_REGION");
});
