import type { EtcdServer } from "@flatpack/test-servers";
import { Etcd3 } from "etcd3";

export const READER = { username: "reader", password: "reader-hunter2" };
const ROOT = { username: "root", password: "root-hunter2" };

/** Turns auth on, with a user who may read `app/` only. Returns a client for root. */
export async function enableAuth({ address }: EtcdServer): Promise<Etcd3> {
  const client = new Etcd3({ hosts: address });
  const role = await client.role("reader").create();
  await role.grant({ permission: "Read", range: client.range({ prefix: "app/" }) });
  for (const { username, password } of [READER, ROOT]) {
    await (await client.user(username).create(password)).addRole(username);
  }
  await client.auth.authEnable();
  client.close();
  return new Etcd3({ hosts: address, auth: ROOT });
}

/** One of the server's own counters, by the start of its line. */
async function metric({ address }: EtcdServer, name: string): Promise<number> {
  const lines = (await (await fetch(`${address}/metrics`)).text()).split("\n");
  return Number(
    lines
      .find((line) => line.startsWith(name))
      ?.split(" ")
      .at(-1),
  );
}

/** How many calls of a gRPC method the server has had. */
export function calls(server: EtcdServer, method: string): Promise<number> {
  return metric(server, `grpc_server_started_total{grpc_method="${method}"`);
}

/** How many watches the server holds. */
export function watchers(server: EtcdServer): Promise<number> {
  return metric(server, "etcd_debugging_mvcc_watcher_total");
}
