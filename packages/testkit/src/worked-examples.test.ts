import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chain, type Getter, list, map, objectGetter, string, Unmarshaller } from "@flatpack/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EVERY_CLAIM } from "../test/every-claim.ts";
import { MemoryStore } from "../test/memory-store.ts";
import { type ConformanceOptions, conformance, type Factory, type Seed } from "./index.ts";

const page = readFileSync(join(import.meta.dirname, "../../../docs/writing-a-getter.md"), "utf8");
const blocks = Array.from(page.matchAll(/^```ts\n(.*?)^```$/gms), ([, code = ""]) => code);

async function exported<T>(name: string): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "flatpack-page-"));
  const file = join(folder, `${name}.ts`);
  try {
    writeFileSync(file, blocks.find((code) => code.includes(`export function ${name}`)) ?? "");
    return (await import(file))[name];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const httpGetter = await exported<(url: string, options: object) => Getter>("httpGetter");
const base64Values = await exported<(getter: Getter) => Getter>("base64Values");

async function overHttp(seed: Seed) {
  const store = new MemoryStore(seed);
  const server = createServer((_, response) => {
    store.reach().then(
      () => response.end(JSON.stringify(Object.fromEntries(store.data))),
      () => response.writeHead(503).end("{}"),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    ...store.fixture(),
    getter: httpGetter(`http://127.0.0.1:${port}/?token=hunter2`, { interval: 20 }),
    dispose: () => server.close().closeAllConnections(),
  };
}

const passedOn: Factory = (seed) => {
  const store = new MemoryStore(seed);
  return { ...store.fixture(), getter: base64Values(store) };
};

describe.each<[string, Factory, ConformanceOptions]>([
  ["httpGetter", overHttp, { ...EVERY_CLAIM, prefix: false, close: false }],
  ["base64Values over a remote store", passedOn, EVERY_CLAIM],
  [
    "base64Values over an object",
    ({ values }) => ({ getter: base64Values(objectGetter(values)) }),
    { sync: true, snapshot: true, keys: true },
  ],
])("%s", (_, factory, options) => {
  for (const { name, skip, run } of conformance(factory, options)) {
    if (!skip) test.concurrent(name, run);
  }
});

test("httpGetter reports an outage to a watch, and keeps its token out of errors", async () => {
  const { getter, interrupt, dispose } = await overHttp({ values: {}, prefix: "" });
  onTestFinished(dispose);
  const onError = vi.fn();
  onTestFinished(getter.watch?.(() => {}, onError) as () => void);
  await interrupt?.();
  await vi.waitUntil(() => onError.mock.calls.length, 30_000);
  expect(onError.mock.lastCall?.[0].message).toMatch(/^127.0.0.1:\d+: answered HTTP 503$/);
});

describe("base64Values", () => {
  const shape = { tls: { cert: string() }, labels: map(string()), hosts: list(string()) };
  const others = { LABELS_TEAM_BASE64: btoa("core"), HOSTS_0_BASE64: btoa("a") };
  const load = (...layers: object[]) => {
    const source = chain(...[others, ...layers].map((values) => objectGetter(values)));
    return new Unmarshaller(base64Values(source), { strict: true }).unmarshalSync(shape);
  };

  test("supplies fields, entries and items under strict, and the later source wins", () => {
    expect(load({ TLS_CERT: "earlier" }, { TLS_CERT_BASE64: btoa("one\ntwo") })).toEqual({
      tls: { cert: "one\ntwo" },
      labels: { TEAM: "core" },
      hosts: ["a"],
    });
  });

  test.each([
    [{ TLS_CERT: "a", TLS_CERT_BASE64: btoa("b") }, "is set twice: also as TLS_CERT_BASE64"],
    [{ TLS_CERT_BASE64: "not base64" }, "needs the base64 of some text"],
    [{ TLS_CERT_BASE64: btoa("\xff") }, "needs the base64 of some text"],
  ])("refuses %o", (values, message) => {
    expect(() => load(values)).toThrow(message);
  });
});

test("the first example of the page runs as it is", () => {
  const args = ["--test-reporter=tap", "--input-type=module", "--eval", blocks[0] ?? ""];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: import.meta.dirname });
  expect(String(stdout)).toMatch(/^ok \d+ - found: flat and nested keys$/m);
  expect(status).toBe(0);
});
