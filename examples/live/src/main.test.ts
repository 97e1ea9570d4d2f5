import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, isAvailable, startConsul, startNode, until } from "@flatpack/test-servers";
import { expect, onTestFinished, test } from "vitest";

/** Runs the server beside a copy of the example's .env. */
async function start(consulAddress?: string) {
  const cwd = mkdtempSync(join(tmpdir(), "flatpack-"));
  const file = join(cwd, ".env");
  copyFileSync(join(import.meta.dirname, "../.env"), file);
  const port = await freePort();
  const tsx = createRequire(import.meta.url).resolve("tsx");
  const app = startNode(["--import", tsx, join(import.meta.dirname, "main.ts")], {
    cwd,
    env: { PORT: String(port), CONSUL_HTTP_ADDR: consulAddress },
  });
  onTestFinished(() => {
    app.kill("SIGKILL");
    rmSync(cwd, { recursive: true });
  });
  await app.waitFor(/Listening/);

  async function get(): Promise<string> {
    const response = await fetch(`http://127.0.0.1:${port}`);
    return `${response.status} ${(await response.text()).trim()}`;
  }
  return { app, get, save: (text: string) => writeFileSync(file, text) };
}

test("follows edits of .env, outlives a bad one and stops on a signal", async () => {
  const { app, get, save } = await start();
  expect(await get()).toBe("200 Hello");

  save("GREETING=Bonjour\n");
  await app.waitFor(/Changed: greeting/);
  expect(await get()).toBe("200 Bonjour");

  save("GREETING=Hola\nDELAY=soon\n");
  await app.waitFor(/Keeping the last good settings.*DELAY/s);
  expect(await get()).toBe("200 Bonjour");

  save("GREETING=Hola\nMAINTENANCE=true\n");
  await app.waitFor(/Changed: .*maintenance/);
  expect(await get()).toBe("503 Down for maintenance");

  app.kill("SIGINT");
  expect((await app.exited).code).toBe(0);
});

test.skipIf(!(await isAvailable("consul")))("follows Consul over .env", async () => {
  const consul = await startConsul();
  onTestFinished(() => consul.stop());
  await consul.put({ "live/greeting": "Hej" });
  const { get } = await start(consul.address);
  expect(await get()).toBe("200 Hej");
  await consul.put({ "live/greeting": null });
  await until("the greeting of .env", async () => (await get()) === "200 Hello");
});
