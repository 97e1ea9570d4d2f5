import { createServer, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { Unmarshaller } from "@flatpack/core";
import {
  freePort,
  isAvailable,
  renderings,
  startConsul,
  startHalfAnswering,
  startHttp,
  startSilent,
  until,
} from "@flatpack/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { answer, contents, during, failureOf, open } from "../test/fixtures.ts";

const prefix = "app";
const token = "s3cr3t-t0ken";
const JSON_TYPE = { "Content-Type": "application/json" };
const TEXT_TYPE = { "Content-Type": "text/plain" };
const INDEX = { "X-Consul-Index": "7" };

test.each([
  ["refused", async () => `http://127.0.0.1:${await freePort()}`, "connection refused"],
  ["silent", async () => (await during(startSilent())).address, "no answer"],
  ["half-answering", async () => (await during(startHalfAnswering(INDEX))).address, "no answer"],
])("a %s server fails the load with its address and the cause", async (_, start, cause) => {
  const address = await start();
  const unmarshaller = new Unmarshaller(open({ address, prefix, token }), { timeout: 1200 });
  const error = await unmarshaller.unmarshal({ host: "default" }).catch((error) => error);
  expect(error.errors).toMatchObject([{ name: "SourceError", origin: "consul:app/" }]);
  expect(error.message).toContain(`${address}: ${cause}`);
  expect(renderings(error)).not.toContain(token);
  expect((await failureOf(open({ address }), 200)).outage).toBe(true);
});

test.each([
  ["a 404", 404, {}, ""],
  ["a web page", 200, { "Content-Type": "text/html" }, "<h1>Welcome</h1>"],
  ["another service's list", 200, JSON_TYPE, "[]"],
  ["an index with no list", 200, { ...JSON_TYPE, ...INDEX }, '{"ok":true}'],
  ["a list of something else", 200, { ...JSON_TYPE, ...INDEX }, '[{"id":1}]'],
  ["broken JSON", 200, { ...JSON_TYPE, ...INDEX }, "hunter2"],
])("%s is not taken for an empty prefix", async (_, status, headers, body) => {
  const { address } = await during(startHttp((_, res) => res.writeHead(status, headers).end(body)));
  const error = await failureOf(open({ address, prefix }));
  expect(error.message).toContain(`${address}: the server is not Consul`);
  expect(renderings(error)).not.toContain("hunter2");
});

test("TLS to a plain server is named as the cause", async () => {
  const { address } = await during(startHttp((_, reply) => reply.end()));
  expect((await failureOf(open({ address, tls: {} }))).message).toContain("does not use TLS");
});

test.each<[string, (reply: ServerResponse) => unknown]>([
  ["a 500", (reply) => reply.writeHead(500, TEXT_TYPE).end("No cluster leader")],
  ["a 429", (reply) => reply.writeHead(429).end()],
  ["a dropped connection", (reply) => reply.destroy()],
  [
    "a body cut short",
    (reply) => reply.writeHead(200, { "Content-Length": 99 }).write("[", () => reply.destroy()),
  ],
])("%s is retried", async (_, fail) => {
  let requests = 0;
  const { address } = await during(
    startHttp((_, reply) => (++requests <= 2 ? fail(reply) : answer(reply, 1, { "app/a": "1" }))),
  );
  // So far off that the test would time out first if a fault were only noticed by waiting.
  const deadline = Date.now() + 600_000;
  expect(await contents(open({ address, prefix }), { deadline })).toEqual({ a: "1" });
  expect(requests).toBe(3);
});

test("one connection that never answers does not use up the time-out", async () => {
  let requests = 0;
  const { address } = await during(
    startHttp((_, reply) => requests++ && answer(reply, 1, { "app/a": "1" })),
  );
  const deadline = Date.now() + 5000;
  expect(await contents(open({ address, prefix }), { deadline })).toEqual({ a: "1" });
});

test("retries back off, and the last cause is reported", async () => {
  const reply = vi.fn((_, res) => res.writeHead(500, TEXT_TYPE).end("No cluster leader"));
  const { address } = await during(startHttp(reply));
  const error = await failureOf(open({ address }), 1500);
  expect(error.message).toBe(`consul: ${address}: HTTP 500 No cluster leader`);
  expect(reply.mock.calls.length).toBeLessThan(10);
});

test.each([301, 400, 401, 403])(
  "a %i is not retried, and never shows credentials",
  async (status) => {
    const reply = vi.fn(({ headers }, res) =>
      res
        .writeHead(status, TEXT_TYPE)
        .end(`${headers["x-consul-token"]} ${headers.authorization} me:hunter2`),
    );
    const { port } = await during(startHttp(reply));
    const error = await failureOf(open({ address: `me:hunter2@127.0.0.1:${port}`, token }));
    expect(error.message).toContain(`HTTP ${status} [redacted] Basic [redacted] me:[redacted]`);
    expect(renderings(error)).not.toMatch(new RegExp(`${token}|hunter2|${btoa("me:hunter2")}`));
    expect(reply).toHaveBeenCalledOnce();
  },
);

test("a bad variable fails the load by its name", async () => {
  vi.stubEnv("CONSUL_HTTP_ADDR", "tcp://me:hunter2@agent");
  expect((await failureOf(open({}))).message).toMatch(/^consul: CONSUL_HTTP_ADDR must be/);
});

test("a supplied client that rejects with no Error still fails the load clearly", async () => {
  const client = { kv: { get: () => Promise.reject("offline") } };
  expect((await failureOf(open({ client }))).message).toBe("consul: offline");
});

test("an abort drops the request, and one that came first sends none", async () => {
  const server = await during(startSilent());
  const getter = open({ address: server.address });
  await expect(contents(getter, { signal: AbortSignal.abort() })).rejects.toThrow(server.address);
  const controller = new AbortController();
  const load = contents(getter, { signal: controller.signal, deadline: Date.now() + 600_000 });
  await until("the request", server.open);
  controller.abort();
  await expect(load).rejects.toThrow(server.address);
  await until("the connection to close", () => !server.open());
  expect(server.connections()).toBe(1);
});

test("close() ends a load that is under way", async () => {
  const server = await during(startSilent());
  const getter = open({ address: server.address });
  const failure = failureOf(getter, 600_000);
  await until("the request", server.open);
  await getter.close?.();
  expect((await failure).message).toContain("the source was closed");
});

test.skipIf(!(await isAvailable("consul")))(
  "the next load works as soon as a killed or frozen server is back",
  async () => {
    const consul = await during(startConsul());
    await consul.put({ "app/host": "db1" });
    const getter = open({ address: consul.address, prefix });
    expect(await contents(getter)).toEqual({ host: "db1" });

    consul.freeze();
    expect((await failureOf(getter, 500)).message).toContain("no answer");
    consul.thaw();
    expect(await contents(getter)).toEqual({ host: "db1" });

    await consul.kill();
    expect((await failureOf(getter, 1000)).message).toContain("ECONNREFUSED");
    await consul.restart();
    expect(await contents(getter)).toEqual({ host: "db1" });
  },
);

test("a refused connection is retried for all of a time-out that the user gave", async () => {
  const port = await freePort();
  const getter = open({ address: `127.0.0.1:${port}`, prefix });
  const load = contents(getter, { deadline: Date.now() + 40_000, timeout: 40_000 });
  await sleep(4200);
  const late = createServer((_, reply) => answer(reply, 1, { "app/a": "1" }));
  late.listen(port, "127.0.0.1");
  onTestFinished(() => late.close().closeAllConnections());
  expect(await load).toEqual({ a: "1" });
});
