import {
  freePort,
  renderings,
  startHalfAnswering,
  startSilent,
  until,
} from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { bareClient, failureOf, load, source, started } from "../test/fixtures.ts";
import { finish, NO_KEYS, startGrpc } from "../test/start-grpc.ts";
import { toFailure } from "./errors.ts";

/** A reply whose only field is a token. */
const LOGIN = Buffer.from("\x12\x09t0ken.123");
const AUTH = { username: "reader", password: "hunter2" };

test("a refused connection names the address, and is given up before the time-out", async () => {
  const hosts = `127.0.0.1:${await freePort()}`;
  const { message, cause } = await failureOf(source({ hosts }), Infinity);
  expect(message).toContain(`${hosts}: connection refused`);
  expect(cause).toBeInstanceOf(Error);
});

test("a client that is not installed is not waited for", () => {
  const missing = Object.assign(new Error("Cannot find package 'etcd3'"), {
    code: "ERR_MODULE_NOT_FOUND",
  });
  expect(toFailure(missing)).toMatchObject({
    fault: "final",
    message: expect.stringContaining("'etcd3'"),
  });
});

test("a silent server names the address, and is left with no connection", async () => {
  const silent = await started(startSilent());
  const { message } = await failureOf(source({ hosts: silent.address }), 300);
  expect(message).toContain(`127.0.0.1:${silent.port}: no answer after`);
  await until("the connection to close", () => silent.open() === 0);
});

test("when every host fails, each is named with its cause", async () => {
  const [dead, silent] = [await freePort(), await started(startSilent())];
  const { message } = await failureOf(
    source({ hosts: [`127.0.0.1:${dead}`, silent.address] }),
    4000,
  );
  expect(message).toMatch(new RegExp(`${dead}: connection refused.*${silent.port}: no answer`));
});

test("a reply that stops half-way names the address", async () => {
  const server = await started(
    startGrpc((response) => response.write(Buffer.of(0, 0, 0, 1, 0, 10))),
  );
  const { message } = await failureOf(source({ hosts: server.address }), 1000);
  expect(message).toContain(`${server.address}: no answer after`);
});

test.each([
  ["an HTTP server", () => startHalfAnswering()],
  ["another gRPC service", () => startGrpc((response) => finish(response, 12, "unknown service"))],
  ["an empty message", () => startGrpc((response) => finish(response, 0, "", Buffer.of()))],
])("%s is not read as an empty prefix", async (_, start) => {
  const { address } = await started<{ address: string; stop(): Promise<void> }>(start());
  expect((await failureOf(source({ hosts: address }))).message).toMatch(/is not etcd/);
});

test.each([
  [14, "etcdserver: leader changed"],
  [9, "etcdserver: rpc not supported for learner"],
  [8, "etcdserver: too many requests"],
])("status %i, %j, is retried", async (code, details) => {
  let requests = 0;
  const server = await started(
    startGrpc((response) =>
      ++requests < 3 ? finish(response, code, details) : finish(response, 0, "", NO_KEYS),
    ),
  );
  expect(await load(source({ hosts: server.address }))).toEqual({});
  expect(requests).toBe(3);
});

test("a server slower than the first attempt's limit still gets to answer", async () => {
  const server = await started(
    startGrpc((response) => setTimeout(finish, 2200, response, 0, "", NO_KEYS)),
  );
  expect(await load(source({ hosts: server.address }))).toEqual({});
});

test.each(["Authenticate", "Range"])("secrets that %s echoes are withheld", async (failing) => {
  const server = await started(
    startGrpc((response, method, token) =>
      method === failing
        ? finish(response, 3, `bad: hunter2 ${token}`)
        : finish(response, 0, "", LOGIN),
    ),
  );
  const own = { hosts: server.address, auth: AUTH };
  for (const options of [own, { client: bareClient(own) }]) {
    const error = await failureOf(source(options));
    expect(error.message).toContain("bad: [redacted]");
    expect(renderings(error)).not.toMatch(/hunter2|t0ken/);
  }
});

test("a token that expires while a supplied client's breaker is open does not jam it", async () => {
  let state: "down" | "expired" | "up" = "down";
  const server = await started(
    startGrpc((response, method) => {
      if (method === "Authenticate") {
        if (state === "expired") state = "up";
        finish(response, 0, "", LOGIN);
      } else if (state === "down") finish(response, 14, "etcdserver: request timed out");
      else if (state === "expired") finish(response, 16, "etcdserver: invalid auth token");
      else finish(response, 0, "", NO_KEYS);
    }),
  );
  const getter = source({ client: bareClient({ hosts: server.address, auth: AUTH }) });
  await until("the breaker to open", async () => /breaker/.test(`${await failureOf(getter, 500)}`));
  state = "expired";
  expect(await load(getter, { deadline: Date.now() + 30_000 })).toEqual({});
});

test.each([
  [16, "etcdserver: invalid auth token"],
  [3, "etcdserver: revision of auth store is old"],
])("a token that is refused with %i, %j, is not sent again", async (code, details) => {
  const methods: string[] = [];
  const server = await started(
    startGrpc((response, method) => {
      if (methods.push(method) === 2) finish(response, code, details);
      else finish(response, 0, "", method === "Range" ? NO_KEYS : LOGIN);
    }),
  );
  const own = { hosts: server.address, auth: AUTH };
  for (const options of [own, { client: bareClient(own) }]) {
    await load(source(options));
    expect(methods.splice(0)).toEqual(["Authenticate", "Range", "Authenticate", "Range"]);
  }
});

test.each(["Authenticate", "Range"])("a slow answer to %s is not cut short", async (slow) => {
  // Only the first request is ever answered, so cutting it short would fail the load.
  let requests = 0;
  const server = await started(
    startGrpc((response, method) => {
      const reply = () => finish(response, 0, "", method === "Range" ? NO_KEYS : LOGIN);
      if (method !== slow) reply();
      else if (++requests === 1) setTimeout(reply, 4500);
    }),
  );
  expect(await load(source({ hosts: server.address, auth: AUTH }))).toEqual({});
  expect(requests).toBeGreaterThan(1);
});

test.each([
  [14, "etcdserver: no leader", true],
  [7, "etcdserver: permission denied", false],
  [16, "etcdserver: invalid auth token", false],
])("for status %i, %j, outage is %s", async (code, details, outage) => {
  const { address } = await started(startGrpc((response) => finish(response, code, details)));
  const getter = source({ hosts: address });
  const error = await until("an answer in time", async () => {
    const failure = await failureOf(getter, 500);
    return failure.message.includes("no answer") ? undefined : failure;
  });
  expect(error.outage).toBe(outage);
});

test("a host that is not etcd, beside one that is down, is no outage", async () => {
  const hosts = [`127.0.0.1:${await freePort()}`, (await started(startHalfAnswering())).address];
  expect((await failureOf(source({ hosts }))).outage).toBe(false);
});
