import { type Store, startConsul, startEtcd, startProxy } from "@flatpack/test-servers";

/** A running server, with the code that reads its folder `app/`. */
export interface RunningStore {
  name: "Consul" | "etcd";
  put: Store["put"];
  /** Declares `getter()`, which makes Flatpack's source. */
  flatpack: string;
  /** Exports `load()`, which is one prefix read by the service's own client. */
  bare: string;
  /** The values in what that read gives. */
  valuesOf(result: unknown): string[];
  /** The same as `flatpack`, and a count of the requests that its sources have made. */
  counted: { flatpack: string; requests(): Promise<number> };
}

async function* consul(): AsyncGenerator<RunningStore> {
  const server = await startConsul();
  const proxy = await startProxy(server.port);
  const flatpack = (address: string): string => `import { consulGetter } from "@flatpack/consul";
    const getter = () => consulGetter({ address: "${address}", prefix: "app" });`;
  try {
    yield {
      name: "Consul",
      put: server.put,
      flatpack: flatpack(server.address),
      bare: `import Consul from "consul";
        const { kv } = new Consul({ host: "127.0.0.1", port: ${server.port} });
        export const load = () => kv.get({ key: "app/", recurse: true });`,
      valuesOf: (result) => (result as { Value: string }[]).map(({ Value }) => Value),
      counted: {
        flatpack: flatpack(proxy.address),
        requests: async () => proxy.sent().split(" HTTP/1.1\r\n").length - 1,
      },
    };
  } finally {
    await proxy.stop();
    await server.stop();
  }
}

async function* etcd(): AsyncGenerator<RunningStore> {
  const server = await startEtcd();
  const flatpack = `import { etcdGetter } from "@flatpack/etcd";
    const getter = () => etcdGetter({ hosts: "${server.address}", prefix: "app" });`;
  async function requests(): Promise<number> {
    const metrics = await (await fetch(`${server.address}/metrics`)).text();
    // The benchmark's own writes are the transactions.
    const counts = metrics.matchAll(/^grpc_server_started_total\{grpc_method="(?!Txn).* (\S+)$/gm);
    return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
  }
  try {
    yield {
      name: "etcd",
      put: server.put,
      flatpack,
      bare: `import { Etcd3 } from "etcd3";
        const client = new Etcd3({ hosts: "${server.address}" });
        export const load = () => client.getAll().prefix("app/").strings();`,
      valuesOf: (result) => Object.values(result as Record<string, string>),
      counted: { flatpack, requests },
    };
  } finally {
    await server.stop();
  }
}

/** Starts each server in turn, and stops it when the next is asked for. */
export async function* eachStore(): AsyncGenerator<RunningStore> {
  yield* consul();
  yield* etcd();
}
