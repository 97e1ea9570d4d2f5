import { setTimeout as sleep } from "node:timers/promises";
import {
  freePort,
  isAvailable,
  startEtcd,
  startEtcdCluster,
  startProxy,
  startSilent,
  until,
} from "@flatpack/test-servers";
import { describe, expect, test, vi } from "vitest";
import { bareClient, failureOf, load, source, started, watching } from "../test/fixtures.ts";
import type { Interceptor } from "./transport.ts";

const VALUES = { "app/a": "1" };
const hasEtcd = await isAvailable("etcd");

async function seeded() {
  const server = await started(startEtcd());
  await server.put(VALUES);
  return server;
}

describe.skipIf(!hasEtcd)("its own client", () => {
  test("fails over past dead and silent hosts, and stays with the one that works", async () => {
    const [server, silent] = await Promise.all([seeded(), started(startSilent())]);
    const hosts = [`127.0.0.1:${await freePort()}`, silent.address, server.address];
    const getter = source({ hosts, prefix: "app" });
    for (let turn = 0; turn < 5; turn++) expect(await load(getter)).toEqual(VALUES);
    expect(silent.connections()).toBe(1);
    await until("the silent host to be let go", () => silent.open() === 0);
  });

  test("fails over when the host in use falls silent", async () => {
    const server = await seeded();
    const proxy = await started(startProxy(server.port));
    const spare = await started(startProxy(server.port));
    const getter = source({ hosts: [proxy.address, spare.address], prefix: "app" });
    spare.mode = "refuse";
    await load(getter);
    [proxy.mode, spare.mode] = ["swallow", "pass"];
    expect(await load(getter)).toEqual(VALUES);
  });

  test("a load waits for a server that is restarting, and one after a failure works at once", async () => {
    const server = await seeded();
    const proxy = await started(startProxy(server.port));
    const getter = source({ hosts: proxy.address, prefix: "app" });
    await load(getter);
    await server.kill();
    await failureOf(getter, 500);
    const waiting = load(getter);
    await server.restart();
    expect(await waiting).toEqual(VALUES);

    proxy.mode = "refuse";
    proxy.cut();
    await failureOf(getter, 500);
    // The last attempt may still be on its way to the proxy.
    await sleep(50);
    proxy.mode = "pass";
    const before = proxy.connections();
    expect(await load(getter)).toEqual(VALUES);
    // One to find the host and one to read: no attempt was lost to a breaker or a backoff.
    expect(proxy.connections() - before).toBe(2);
  });

  test("loads that start together share a connection, and an abort ends only its own", async () => {
    const proxy = await started(startProxy((await seeded()).port));
    const getter = source({ hosts: proxy.address, prefix: "app" });
    const controller = new AbortController();
    const aborted = load(getter, { signal: controller.signal });
    const others = Array.from({ length: 20 }, () => load(getter));
    controller.abort();
    await expect(aborted).rejects.toThrow(proxy.port.toString());
    expect(await Promise.all(others)).toEqual(Array(20).fill(VALUES));
    expect(proxy.connections()).toBe(2);
    await getter.close?.();
    await until("the connection to close", () => proxy.open() === 0);
  });

  test("close ends a pending load", async () => {
    const silent = await started(startSilent());
    const getter = source({ hosts: silent.address });
    const pending = load(getter, { deadline: Infinity });
    await until("a connection", () => silent.open());
    await getter.close?.();
    await expect(pending).rejects.toThrow(/the source was closed/);
  });

  test("does not go through a proxy that the environment names", async () => {
    const [server, proxy] = await Promise.all([seeded(), started(startSilent())]);
    for (const name of ["grpc_proxy", "https_proxy", "http_proxy"]) vi.stubEnv(name, proxy.address);
    for (const name of ["no_grpc_proxy", "no_proxy"]) vi.stubEnv(name, undefined);
    const values = await load(source({ hosts: server.address, prefix: "app" })).finally(
      vi.unstubAllEnvs,
    );
    expect(values).toEqual(VALUES);
    expect(proxy.connections()).toBe(0);
  });

  test("a three-node cluster: its leader killed, then its quorum lost and regained", async () => {
    const cluster = await started(startEtcdCluster(3));
    await cluster.put(VALUES);
    const leader = await cluster.leader();
    const followers = cluster.members.filter((member) => member !== leader);
    const getter = source({
      hosts: [leader, ...followers].map(({ address }) => address),
      prefix: "app",
    });
    const seen = await watching(getter);

    await leader.kill();
    expect(await load(getter)).toEqual(VALUES);
    await seen.changedBy(() =>
      until("a write", () => cluster.put({ "app/a": "2" }).then(() => true)),
    );
    expect(await load(getter)).toEqual({ "app/a": "2" });

    const second = await cluster.leader();
    const survivor = followers.find((member) => member !== second);
    const alone = source({ hosts: survivor?.address, prefix: "app" });
    const seenAlone = await watching(alone);
    await second.kill();
    await until("the watch to report the outage", () => seenAlone.errors.length);
    await until("a load to name the cause", async () =>
      (await failureOf(alone, 500)).message.includes("the cluster has no leader"),
    );
    const local = source({ hosts: survivor?.address, prefix: "app", consistency: "serializable" });
    expect(await load(local)).toEqual({ "app/a": "2" });

    await seenAlone.changedBy(() => Promise.all([leader.restart(), second.restart()]));
    await seenAlone.changedBy(() =>
      until("a write", () => cluster.put({ "app/a": "3" }).then(() => true)),
    );
    expect(await load(alone)).toEqual({ "app/a": "3" });
  });
});

describe.skipIf(!hasEtcd)("a supplied client", () => {
  test("is left open, with its namespace, interceptors and watches respected", async () => {
    const server = await seeded();
    await server.put({ "team/app/a": "2" });
    const interceptor = vi.fn<Interceptor>(
      (options, next) => next(options) as ReturnType<Interceptor>,
    );
    const client = bareClient({
      hosts: server.address,
      grpcOptions: { interceptors: [interceptor] },
    });
    const getter = source({ client: client.namespace("team/"), prefix: "app" });
    expect(await load(getter)).toEqual({ "team/app/a": "2" });
    expect(interceptor).toHaveBeenCalledOnce();

    const theirs = await client.watch().key("other").create();
    const put = vi.fn();
    theirs.on("put", put);
    const seen = await watching(getter);
    await seen.changedBy(() => server.put({ "team/app/a": "3" }));
    await getter.close?.();
    await client.put("other").value("1");
    await until("the user's own watch to fire", () => put.mock.calls.length);
    await theirs.cancel();
  });

  test("its fixed deadline does not expire a load or a watch", async () => {
    const server = await seeded();
    const client = bareClient({ hosts: server.address, defaultCallOptions: { deadline: 1 } });
    const getter = source({ client, prefix: "app" });
    expect(await load(getter)).toEqual(VALUES);
    expect((await watching(getter)).errors).toEqual([]);
  });

  test("loads that time out do not open its breaker", async () => {
    const server = await seeded();
    const client = bareClient({ hosts: server.address });
    const getter = source({ client, prefix: "app" });
    await load(getter);
    server.freeze();
    for (let turn = 0; turn < 4; turn++) {
      expect((await failureOf(getter, 100)).message).toContain(`${server.address}: no answer`);
    }
    server.thaw();
    expect(await client.get("app/a").string()).toBe("1");
  });

  test("one that is closed is an error", async () => {
    const client = bareClient({ hosts: `127.0.0.1:${await freePort()}` });
    client.close();
    expect((await failureOf(source({ client }))).message).toMatch(/already closed/);
  });
});
