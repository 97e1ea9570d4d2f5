import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { Failure } from "@flatpack/remote-source";
import type { Environment } from "./address.ts";
import { readNamed, unreadable } from "./credentials.ts";
import type { ConsulGetterOptions } from "./options.ts";

/** Every certificate in the folder that CONSUL_CAPATH names, and in those below it. */
async function certificatesIn(folder: string): Promise<string> {
  const names = await readdir(folder, { recursive: true }).catch((error) => {
    throw unreadable("the folder in CONSUL_CAPATH", folder, error);
  });
  // Folders and broken links are passed over.
  const texts = await Promise.all(
    names.sort().map((name) => readFile(join(folder, name), "utf8").catch(() => "")),
  );
  const pems = new Set(texts.filter((text) => text.includes("-----BEGIN CERTIFICATE-----")));
  if (!pems.size) throw new Failure(`the folder in CONSUL_CAPATH has no certificate: ${folder}`);
  return [...pems].join("\n");
}

/** `host` from `host:8501` or `[host]:8501`, as Consul's own tools take it. */
function withoutPort(name: string): string {
  const [, bracketed, plain] = /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(name) ?? [];
  return bracketed ?? plain ?? name;
}

/** The TLS options of a request. */
export async function tlsOf({ tls = {} }: ConsulGetterOptions, env: Environment): Promise<object> {
  function pem(
    name: "ca" | "cert" | "key",
    variable: string,
  ): Promise<string> | string | undefined {
    const given = tls[name];
    const path = env[variable];
    if (given) return Buffer.from(given).toString();
    return path ? readNamed(variable, path) : undefined;
  }

  const [ca, cert, key] = await Promise.all([
    pem("ca", "CONSUL_CACERT") ??
      (env.CONSUL_CAPATH ? certificatesIn(env.CONSUL_CAPATH) : undefined),
    pem("cert", "CONSUL_CLIENT_CERT"),
    pem("key", "CONSUL_CLIENT_KEY"),
  ]);
  if (!cert !== !key) throw new Failure("a client certificate and its key must be set together");
  const name = tls.servername || env.CONSUL_TLS_SERVER_NAME;
  return { ca, cert, key, servername: name ? withoutPort(name) : undefined };
}
