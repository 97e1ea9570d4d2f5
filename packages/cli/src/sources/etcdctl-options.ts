import { looksLikePath } from "@flatpack/disclosure";
import type { EtcdGetterOptions } from "@flatpack/etcd";
import { readFile, reasonOf } from "@flatpack/file-watch";
import { UsageError } from "../usage-error.ts";

function pemIn(variable: string): Buffer | undefined {
  const path = process.env[variable];
  try {
    return path ? readFile(path, 1) : undefined;
  } catch (error) {
    const shown = looksLikePath(path ?? "") ? ` ${path}` : "";
    throw new UsageError(`the file${shown} in ${variable} ${reasonOf(error)}`);
  }
}

/** How to reach etcd, from the variables of its own command. */
export function etcdctlOptions(): EtcdGetterOptions {
  const { ETCDCTL_ENDPOINTS: hosts, ETCDCTL_USER: user, ETCDCTL_PASSWORD: password } = process.env;
  const [username = "", ...rest] = password ? [user, password] : (user ?? "").split(":");
  const tls = {
    ca: pemIn("ETCDCTL_CACERT"),
    cert: pemIn("ETCDCTL_CERT"),
    key: pemIn("ETCDCTL_KEY"),
  };
  return {
    hosts: hosts || undefined,
    auth: username ? { username, password: rest.join(":") } : undefined,
    tls: Object.values(tls).some(Boolean) ? tls : undefined,
  };
}
