import { consulGetter } from "@flatpack/consul";
import type { Getter } from "@flatpack/core";
import { etcdGetter } from "@flatpack/etcd";
import { type Store, startConsul, startEtcd } from "@flatpack/test-servers";
import Consul from "consul";
import { Etcd3 } from "etcd3";

/** A running server, with both ways of reading its folder `app/`. */
export interface RunningStore {
  name: string;
  put: Store["put"];
  getter: Getter;
  /** One prefix read by the service's client alone. */
  readBare(): Promise<Record<string, string>>;
}

/** Starts each server in turn, and stops it when the next is asked for. */
export async function* eachStore(): AsyncGenerator<RunningStore> {
  const consul = await startConsul();
  const { kv } = new Consul({ host: "127.0.0.1", port: consul.port });
  try {
    yield {
      name: "Consul",
      put: consul.put,
      getter: consulGetter({ address: consul.address, prefix: "app" }),
      async readBare() {
        const items = await kv.get({ key: "app/", recurse: true });
        if (!Array.isArray(items)) throw new Error("Consul gave no list");
        return Object.fromEntries(items.map(({ Key, Value }) => [Key, Value ?? ""]));
      },
    };
  } finally {
    await consul.stop();
  }

  const etcd = await startEtcd();
  const client = new Etcd3({ hosts: etcd.address, grpcOptions: { "grpc.enable_http_proxy": 0 } });
  try {
    yield {
      name: "etcd",
      put: etcd.put,
      getter: etcdGetter({ hosts: etcd.address, prefix: "app" }),
      readBare: () => client.getAll().prefix("app/").strings(),
    };
  } finally {
    client.close();
    await etcd.stop();
  }
}
