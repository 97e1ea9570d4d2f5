import { setTimeout as sleep } from "node:timers/promises";
import { int, SourceError, Unmarshaller } from "@flatpack/core";
import {
  type EtcdServer,
  isAvailable,
  proveLiveReload,
  startEtcd,
  startEtcdCluster,
  startProxy,
  until,
} from "@flatpack/test-servers";
import type { IRangeResponse } from "etcd3";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { watchSuite } from "../../../internal/remote-source/test/watch-suite.ts";
import { watchers } from "../test/admin.ts";
import { bareClient, load, source, started, watching } from "../test/fixtures.ts";
import type { WatchStream } from "./transport.ts";

async function writeAndCompact(server: EtcdServer): Promise<void> {
  for (const value of ["1", "2", "3"]) await server.put({ "app/a": value });
  const { header } = await server.request<IRangeResponse>("/v3/maintenance/status");
  await server.request("/v3/kv/compaction", { revision: header.revision, physical: true });
}

/** A client that hands each of its watch streams to `onStream`. */
function tapped(server: EtcdServer, onStream: (stream: WatchStream) => void) {
  const client = bareClient({ hosts: server.address });
  const open = client.watchClient.watch.bind(client.watchClient);
  client.watchClient.watch = async (options) => {
    const stream = await open(options);
    onStream(stream);
    return stream;
  };
  return client;
}

describe.skipIf(!(await isAvailable("etcd")))("a watch", () => {
  describe("as on any store", () => {
    let server: EtcdServer;
    beforeAll(async () => {
      server = await startEtcd();
    });
    afterAll(() => server.stop());
    watchSuite(
      () => server,
      (prefix) => source({ hosts: server.address, prefix }),
    );
  });

  test("hears only of its prefix, and leaves no watcher on the server", async () => {
    const server = await started(startEtcd());
    const seen = await watching(source({ hosts: server.address, prefix: "app" }));
    await server.put({ "app2/a": "1", app: "1" });
    await seen.changedBy(() => server.put({ "app/a": "1", "app/b": "1" }));
    await seen.changedBy(() => server.clear("app/"));
    expect(seen.changes).toBe(3);
    expect(await watchers(server)).toBe(1);
    await seen.stop();
    await until("the watcher to go", async () => (await watchers(server)) === 0);
  });

  test("reports each outage once, and follows a restarted or wiped store", async () => {
    const server = await started(startEtcd());
    const proxy = await started(startProxy(server.port));
    await writeAndCompact(server);
    const seen = await watching(source({ hosts: proxy.address, prefix: "app" }));
    for (const [outage, wipe] of [false, true].entries()) {
      const before = proxy.connections();
      await server.kill();
      await until("several attempts", () => proxy.connections() >= before + 3);
      expect(seen.errors).toHaveLength(outage + 1);
      await seen.changedBy(() => server.restart({ wipe }));
      await seen.changedBy(() => server.put({ "app/a": "after" }));
    }
    expect(seen.errors[0]).toBeInstanceOf(SourceError);
    expect(seen.errors[0]?.message).toContain(`127.0.0.1:${proxy.port}`);
  });

  test("mends a dropped connection without reporting it", async () => {
    const proxy = await started(startProxy((await started(startEtcd())).port));
    const seen = await watching(source({ hosts: proxy.address, prefix: "app" }));
    await seen.changedBy(() => proxy.cut());
    await seen.changedBy(() => proxy.cut());
    expect(seen.errors).toEqual([]);
  });

  test("signals writes that were made and compacted while it was cut off", async () => {
    const server = await started(startEtcd());
    const proxy = await started(startProxy(server.port));
    const getter = source({ hosts: proxy.address, prefix: "app" });
    const seen = await watching(getter);
    proxy.mode = "refuse";
    proxy.cut();
    await writeAndCompact(server);
    await seen.changedBy(() => {
      proxy.mode = "pass";
    });
    expect(await load(getter)).toEqual({ "app/a": "3" });
    await seen.changedBy(() => server.put({ "app/a": "4" }));
  });

  test("starts again when the server cancels it for falling behind a compaction", async () => {
    const server = await started(startEtcd());
    await writeAndCompact(server);
    const onStream = vi.fn<(stream: WatchStream) => void>().mockImplementationOnce((stream) => {
      const write = stream.write.bind(stream);
      stream.write = ({ create_request }) =>
        write({ create_request: { ...create_request, start_revision: 1 } });
    });
    const seen = await watching(source({ client: tapped(server, onStream), prefix: "app" }));
    await until("a second stream to be in place", () => seen.changes === 2);
    expect(onStream).toHaveBeenCalledTimes(2);
    await seen.changedBy(() => server.put({ "app/a": "4" }));
  });

  test("signals a transaction whose events are too large to receive", async () => {
    const server = await started(startEtcd());
    const client = bareClient({
      hosts: server.address,
      grpcOptions: { "grpc.max_receive_message_length": 1000 },
    });
    const seen = await watching(source({ client, prefix: "app" }));
    await seen.changedBy(() => server.put({ "app/a": "x".repeat(2000) }));
    expect(seen.errors).toEqual([]);
  });

  test("backs off when each stream breaks as soon as it is in place", async () => {
    const server = await started(startEtcd());
    const onStream = vi.fn((stream: WatchStream) => stream.on("data", () => stream.cancel()));
    await watching(source({ client: tapped(server, onStream), prefix: "app" }));
    await sleep(1500);
    expect(onStream.mock.calls.length).toBeLessThan(10);
  });

  test("starts again when the store is wiped behind a stream that stays open", async () => {
    const [server, other] = await Promise.all([started(startEtcd()), started(startEtcd())]);
    await writeAndCompact(server);
    const client = bareClient({ hosts: server.address });
    const seen = await watching(source({ client, prefix: "app" }));
    const empty = bareClient({ hosts: other.address });
    await seen.changedBy(() => {
      client.kv.range = (request, options) => empty.kv.range(request, options);
    });
    expect(seen.errors).toEqual([]);
  });

  test("reports a frozen server, and recovers when it thaws", async () => {
    const server = await started(startEtcd());
    const seen = await watching(source({ hosts: server.address, prefix: "app" }));
    server.freeze();
    await until("an error", () => seen.errors.length);
    expect(seen.errors[0]?.message).toContain(`127.0.0.1:${server.port}: no answer`);
    await seen.changedBy(() => server.thaw());
    await seen.changedBy(() => server.put({ "app/a": "1" }));
  });

  test("leaves a frozen member for another", async () => {
    const cluster = await started(startEtcdCluster(3));
    const leader = await cluster.leader();
    const follower = cluster.members.find((member) => member !== leader) as EtcdServer;
    const spare = await started(startProxy(leader.port));
    spare.mode = "refuse";
    const getter = source({ hosts: [follower.address, spare.address], prefix: "app" });
    const seen = await watching(getter);
    spare.mode = "pass";
    follower.freeze();
    await seen.changedBy(() => leader.put({ "app/a": "1" }));
    expect(await load(getter)).toEqual({ "app/a": "1" });
  });

  test("never shows a mixed pair and gets the last write, through a kill, a freeze and a restart", async () => {
    const server = await started(startEtcd());
    const unmarshaller = new Unmarshaller(source({ hosts: server.address, prefix: "app" }));
    const pairs = await proveLiveReload({
      server,
      prefix: "app/",
      watch: (see) =>
        unmarshaller.watch({ left: int(), right: int() }, { onChange: see, onError() {} }),
    });
    expect(pairs.length).toBeGreaterThanOrEqual(4);
  });
});
