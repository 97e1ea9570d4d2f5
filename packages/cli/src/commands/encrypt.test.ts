import { once } from "node:events";
import { isAvailable, type KmsServer, startKms } from "@flatpack/test-servers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CORE, Project, resultOf } from "../../test/project.ts";
import { GOOD } from "../../test/shop.ts";

test("without the KMS package, says what to install, and the other commands work", async () => {
  const files = { "a.ts": "export default { a: 1 }", ".env": GOOD };
  const project = new Project(files, ["@flatpack/kms-decrypt"]);
  expect(await project.run("encrypt --key-id alias/shop", { input: "hunter2" })).toEqual({
    code: 2,
    stdout: "",
    stderr: "error: encrypt needs one more package: install @flatpack/kms-decrypt\n",
  });
  expect((await project.run("check a.ts")).code).toBe(0);
});

describe.skipIf(!(await isAvailable("kms")))("against moto", () => {
  let kms: KmsServer;
  let keyId: string;

  beforeAll(async () => {
    kms = await startKms();
    keyId = await kms.createKey();
  });
  afterAll(() => kms?.stop());

  /** Checks an app whose secret is `ciphertext`, and which demands that it be `plaintext`. */
  async function problemsWith(ciphertext: string, plaintext: string, context?: object) {
    const module = `${CORE}
      import { dotenvGetter } from "@flatpack/dotenv";
      import { kmsDecrypt } from "@flatpack/kms-decrypt";
      export const source = kmsDecrypt(dotenvGetter(), { encryptionContext: ${JSON.stringify(context)} });
      export default {
        pin: f.secret(),
        validate() { if (this.pin.reveal() !== ${JSON.stringify(plaintext)}) throw new Error("differs"); },
      };`;
    const project = new Project({ "a.ts": module, ".env": `PIN=${ciphertext}` });
    return JSON.parse((await project.run("check a.ts --json", { env: kms.env })).stdout).problems;
  }

  test.each([
    ["text as it is", " pä$$ 😀 ", " pä$$ 😀 "],
    ["all but the last line end", "a\nb\n\n", "a\nb\n"],
    ["a file from Windows", "\ufeffhunter2\r\n", "hunter2"],
    ["4096 bytes", `${"x".repeat(4096)}\n`, "x".repeat(4096)],
    ["the largest input", `\ufeff${"x".repeat(786_000)}\r\n`, "x".repeat(786_000)],
  ])("encrypts %s", async (_, input, plaintext) => {
    const result = await new Project().run(["encrypt", "--key-id", keyId], { env: kms.env, input });
    expect(result).toEqual({ code: 0, stdout: expect.stringMatching(/^kms:\S+\n$/), stderr: "" });
    expect(await problemsWith(result.stdout, plaintext)).toEqual([]);
  });

  test("prints no notice of the SDK's", async () => {
    const { AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: _, ...env } = kms.env;
    const result = await new Project().run(["encrypt", "--key-id", keyId], { env, input: "x" });
    expect([result.code, result.stderr]).toEqual([0, ""]);
  });

  test("binds the text to each --context", async () => {
    const args = `encrypt --key-id ${keyId} --context app=shop --context q=a=b`;
    const { stdout } = await new Project().run(args, { env: kms.env, input: "hunter2" });
    expect(await problemsWith(stdout, "hunter2", { app: "shop", q: "a=b" })).toEqual([]);
    expect(await problemsWith(stdout, "hunter2", { app: "shop" })).toMatchObject([
      { variable: "PIN", reason: expect.stringContaining("encryptionContext") },
    ]);
  });

  test("a key that KMS does not know is one line and exit code 1", async () => {
    const options = { env: kms.env, input: "hunter2" };
    const { code, stdout, stderr } = await new Project().run("encrypt --key-id alias/no", options);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^error: Cannot encrypt: .*NotFound.*\n$/);
    expect(stderr).not.toContain("hunter2");
  });

  test.each([
    ["no input", "", "\n", "standard input is empty"],
    ["too much input", "", "é".repeat(393_001), "over the limit of 786000 bytes"],
    ["binary input", "", Buffer.from([0xff, 1]), "standard input is not UTF-8"],
    ["a context with no value", " --context app", "x", "--context takes name=value"],
    ["a context set twice", " --context a=1 --context a=2", "x", '--context sets "a" twice'],
    ["the secret as an argument", " hunter2", "x", "too many arguments"],
  ])("refuses %s", async (_, more, input, message) => {
    const args = `encrypt --key-id ${keyId}${more}`;
    const { code, stdout, stderr } = await new Project().run(args, { env: kms.env, input });
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain("hunter2");
  });

  test("does not wait for the end of too much input", async () => {
    const child = new Project().start(["flatpack", "encrypt", "--key-id", keyId], { env: kms.env });
    child.stdin.on("error", () => {}).write("x".repeat(800_000));
    expect((await resultOf(child)).code).toBe(2);
  });

  describe("on a terminal", () => {
    async function type(keys: string) {
      const command = ["flatpack", "encrypt", "--key-id", keyId];
      const child = new Project().start(command, { env: kms.env, terminal: true });
      const result = resultOf(child);
      await once(child.stdout, "data");
      child.stdin.write(keys);
      return result;
    }

    test("takes every line until Ctrl-D, and shows none", async () => {
      const { code, stdout } = await type("hunter3\x7f2\rline two\r\x04");
      expect(stdout).toMatch(/^Type the secret.*\r\nkms:\S+\r\n$/);
      expect(code).toBe(0);
      const ciphertext = stdout.slice(stdout.indexOf("kms:"));
      expect(await problemsWith(ciphertext, "hunter2\nline two")).toEqual([]);
    });

    test("encrypts nothing after Ctrl-C", async () => {
      const { code, stdout } = await type("hunter2\r\x03");
      expect(stdout).toMatch(/^Type the secret.*\r\n$/);
      expect(code).not.toBe(0);
    });
  });
});
