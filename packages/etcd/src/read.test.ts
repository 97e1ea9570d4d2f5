import { type EtcdServer, isAvailable, startEtcd } from "@flatpack/test-servers";
import type { IRangeRequest, IRangeResponse } from "etcd3";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { calls } from "../test/admin.ts";
import { bareClient, failureOf, load, source, watching } from "../test/fixtures.ts";
import { rangeOf, read, serializable } from "./read.ts";

test("refuses a prefix of over 100,000 keys at the first reply", async () => {
  const request = vi.fn(async () => ({ count: "100001", more: true }) as IRangeResponse);
  await expect(read(rangeOf(Buffer.from("a/")), request)).rejects.toThrow(/limit of 100,000 keys/);
  expect(request).toHaveBeenCalledOnce();
});

describe.skipIf(!(await isAvailable("etcd")))("large prefixes", () => {
  const large = "x".repeat(900_000);
  let server: EtcdServer;
  let hosts: string;
  beforeAll(async () => {
    server = await startEtcd();
    hosts = server.address;
    for (let at = 0; at < 20; at++) {
      await server.put({ [`big/${at < 6 ? "five" : "rest"}/${at}`]: large });
    }
  });
  afterAll(() => server.stop());

  /** A client with gRPC's 4 MiB limit that runs `action` before its first request for a later page. */
  function racing(action: () => Promise<unknown>) {
    const client = bareClient({ hosts });
    const range = client.kv.range.bind(client.kv);
    const between = vi.fn(action);
    client.kv.range = async (request: IRangeRequest, options) => {
      if (request.key?.at(-1) === 0 && !between.mock.calls.length) await between();
      return range(request, options);
    };
    return { getter: source({ client, prefix: "big/five" }), between };
  }

  test("a serializable read asks the cluster if its member is behind the watch", async () => {
    const client = bareClient({ hosts });
    const getter = source({ client, prefix: "lag", consistency: "serializable" });
    const watch = await watching(getter);
    await watch.changedBy(() => server.put({ "lag/a": "1" }));
    const range = client.kv.range.bind(client.kv);
    const behind = await range(rangeOf(Buffer.from("lag/")));
    client.kv.range = async (request, options) =>
      request.serializable ? behind : range(request, options);
    await watch.changedBy(() => server.put({ "lag/a": "2" }));
    expect(await load(getter)).toEqual({ "lag/a": "2" });
  });

  test("over 4 MiB is still one request", async () => {
    const before = await calls(server, "Range");
    const values = await load(source({ hosts, prefix: "big/five" }));
    expect(Object.values(values).filter((value) => value === large)).toHaveLength(6);
    expect((await calls(server, "Range")) - before).toBe(1);
  });

  test("what does not fit in a reply is read in pages", async () => {
    const values = await load(source({ hosts, prefix: "big" }));
    expect(Object.values(values).filter((value) => value === large)).toHaveLength(20);
  });

  test("many keys are read in pages", async () => {
    const values = Object.fromEntries(
      Array.from({ length: 10_050 }, (_, at) => [`many/${at}`, "1"]),
    );
    await server.put(values);
    expect(await load(source({ hosts, prefix: "many" }))).toEqual(values);
  });

  test("every page is of the first one's revision", async () => {
    await server.put({ "big/five/!a": "old", "big/five/~z": "old" });
    const { getter, between } = racing(() =>
      server.put({ "big/five/!a": "new", "big/five/~z": "new" }),
    );
    const values = await load(getter);
    expect(between).toHaveBeenCalled();
    expect([values["big/five/!a"], values["big/five/~z"]]).toEqual(["old", "old"]);
  });

  test("a read whose revision is compacted starts again", async () => {
    await server.put({ "big/five/!a": "old", "big/five/~z": "old" });
    const { getter } = racing(async () => {
      await server.put({ "big/five/!a": "new", "big/five/~z": "new" });
      const { header } = await server.request<IRangeResponse>("/v3/maintenance/status");
      await server.request("/v3/kv/compaction", { revision: header.revision });
    });
    const values = await load(getter);
    expect([values["big/five/!a"], values["big/five/~z"]]).toEqual(["new", "new"]);
  });

  test("a reply that is too large is not repeated by a supplied client, and leaves it usable", async () => {
    const client = bareClient({ hosts });
    const range = vi.spyOn(client.kv, "range");
    const before = await calls(server, "Range");
    await load(source({ client, prefix: "big/five" }));
    expect((await calls(server, "Range")) - before).toBe(range.mock.calls.length);
    expect(await client.get("big/five/0").string()).toBe(large);
  });

  test("one value over the client's limit is an error", async () => {
    const client = bareClient({ hosts, grpcOptions: { "grpc.max_receive_message_length": 1000 } });
    const { message } = await failureOf(source({ client, prefix: "big/rest" }));
    expect(message).toMatch(/larger than the client accepts/);
  });
});

test.each([
  ["a folder", [0x61, 0x2f], [0x61, 0x2f], [0x61, 0x30]],
  ["the whole store", [], [0], [0]],
  ["a last byte that cannot grow", [0x61, 0xff], [0x61, 0xff], [0x62]],
  ["no byte that can grow", [0xff], [0xff], [0]],
])("the range of %s", (_, prefix, key, end) => {
  expect(rangeOf(Buffer.from(prefix))).toEqual({
    key: Buffer.from(key),
    range_end: Buffer.from(end),
  });
});

test("a lower revision is accepted once the cluster confirms it", async () => {
  const request = vi.fn(
    async (_: IRangeRequest) => ({ header: { revision: "5" } }) as IRangeResponse,
  );
  const ask = serializable(request, { revision: 20n });
  await ask({});
  await ask({});
  expect(request.mock.calls.map(([sent]) => sent.serializable)).toEqual([true, undefined, true]);
});
