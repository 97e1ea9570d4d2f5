import { isAvailable, startConsul, startEtcd, startKms } from "@flatpack/test-servers";
import { expect, onTestFinished, type TestContext, test } from "vitest";
import { bin, type Folder, type Outcome } from "./folder.ts";

type Variables = Record<string, string>;

async function startStore(start: typeof startConsul | typeof startEtcd): Promise<Variables> {
  const server = await start();
  onTestFinished(() => server.stop());
  await server.put({ "app/greeting": "hello" });
  return { ADDRESS: server.address };
}

async function startKeys(): Promise<Variables> {
  const server = await startKms();
  onTestFinished(() => server.stop());
  return { ...server.env, KEY_ID: await server.createKey() };
}

/** Starts the AWS emulator, and stores a value with one call of a service's API. */
async function startAws(service: string, target: string, body: object): Promise<Variables> {
  const server = await startKms();
  onTestFinished(() => server.stop());
  const headers = {
    "Content-Type": "application/x-amz-json-1.1",
    "X-Amz-Target": target,
    // The emulator finds the service and region here, and checks no signature.
    Authorization: `AWS4-HMAC-SHA256 Credential=testing/20200101/${server.clientConfig.region}/${service}/aws4_request`,
  };
  const response = await fetch(server.address, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
  expect(response.status, await response.text()).toBe(200);
  return server.env;
}

const PARAMETER = { Name: "/app/greeting", Type: "SecureString", Value: "hello" };
const SECRET = { Name: "app", SecretString: '{ "greeting": "hello" }' };

const SERVICES = {
  consul: { server: "consul", start: () => startStore(startConsul) },
  etcd: { server: "etcd", start: () => startStore(startEtcd) },
  "kms-decrypt": { server: "kms", start: startKeys },
  "secrets-manager": {
    server: "kms",
    start: () => startAws("secretsmanager", "secretsmanager.CreateSecret", SECRET),
  },
  ssm: { server: "kms", start: () => startAws("ssm", "AmazonSSM.PutParameter", PARAMETER) },
} as const;

/** Starts the server that an adapter reads, for one test. Gives the variables of its fixture. */
export async function startService(adapter: string, { skip }: TestContext): Promise<Variables> {
  const { server, start } = SERVICES[adapter as keyof typeof SERVICES];
  skip(!(await isAvailable(server)));
  return start();
}

/** Declares a test that an installed adapter finds its client and reads from a real server. */
export function testService(app: Folder, adapter: string): void {
  test(`reads through ${adapter}, as ESM and as CommonJS`, async (context) => {
    const env = await startService(adapter, context);
    for (const format of ["esm", "cjs"]) {
      const outcome = await app.run(["node", `${format}/${adapter}.js`], env);
      expect(outcome).toMatchObject({ code: 0, stdout: "hello\n" });
    }
  });
}

const BANNER = `--banner:js=import { createRequire } from "node:module"; const require = createRequire(import.meta.url);`;

/** Declares a test that an adapter reads from inside a bundle, or else says what the bundle lacks. */
export function testBundledService(app: Folder, adapter: string): void {
  test(`reads through ${adapter} from a bundle, which as ESM needs its banner`, async (context) => {
    const env = await startService(adapter, context);
    async function run(file: string, ...flags: string[]): Promise<Outcome> {
      const common = ["--bundle", "--platform=node", "--external:etcd3", `--outfile=${file}`];
      await app.tool(bin("esbuild"), `esm/${adapter}.ts`, ...common, ...flags);
      return app.run(["node", file], env);
    }
    const good = { code: 0, stdout: "hello\n" };
    expect(await run("bundle.cjs")).toMatchObject(good);
    expect(await run("bundle.mjs", "--format=esm", BANNER)).toMatchObject(good);
    const mend = { code: 1, stderr: expect.stringMatching(/Dynamic require of.*createRequire/) };
    expect(await run("bare.mjs", "--format=esm")).toMatchObject(adapter === "etcd" ? good : mend);
  });
}
