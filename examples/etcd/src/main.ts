import { ConfigError } from "@flatpack/core";
import { startEtcd } from "@flatpack/test-servers";
import { loadConfig } from "./config.ts";

const etcd = await startEtcd();
try {
  await etcd.put({
    "/shop/database/host": "db1.example.com",
    "/shop/database/max-conns": "20",
    "/shop/database/password": "correct-horse",
    "/shop/request_timeout": "5s",
    "/shop/labels/team": "checkout",
  });
  console.log(await loadConfig(etcd.address));
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
} finally {
  await etcd.stop();
}
