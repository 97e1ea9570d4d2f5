import { isAvailable, startConsul, startEtcd, startKms } from "@flatpack/test-servers";
import { expect, onTestFinished, type TestContext, test } from "vitest";
import type { Folder } from "./folder.ts";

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

const SERVICES = {
  consul: { server: "consul", start: () => startStore(startConsul) },
  etcd: { server: "etcd", start: () => startStore(startEtcd) },
  "kms-decrypt": { server: "kms", start: startKeys },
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
