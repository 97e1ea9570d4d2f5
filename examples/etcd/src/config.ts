import { chain, duration, int, map, port, secret, string, Unmarshaller } from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { etcdGetter } from "@flatpack/etcd";

export class Config {
  database = {
    host: string(),
    port: port({ default: 5432 }),
    maxConns: int({ min: 1 }),
    password: secret(),
  };
  requestTimeout = duration({ default: "30s" });
  labels = map(string());
}

/** Reads `/shop/` in etcd. The environment comes later in the chain, so it wins. */
export function loadConfig(hosts: string): Promise<Config> {
  const source = chain(etcdGetter({ hosts, prefix: "/shop" }), envGetter());
  return new Unmarshaller(source).unmarshal(Config);
}
