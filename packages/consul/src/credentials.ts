import { readFile } from "node:fs/promises";
import { Failure } from "@flatpack/remote-source";
import type { Environment } from "./address.ts";
import type { ConsulGetterOptions } from "./options.ts";

async function readNamed(setting: string, path: string): Promise<string> {
  const text = await readFile(path, "utf8").catch(({ code }: NodeJS.ErrnoException) => {
    // A token or key that was put where its path belongs must not be shown.
    const shown = /-----BEGIN |^[\da-f-]{36}$/i.test(path) ? "it is not a path" : path;
    throw new Failure(`cannot read the file in ${setting}: ${shown} (${code})`);
  });
  if (!text.trim()) throw new Failure(`the file in ${setting} is empty: ${path}`);
  return text;
}

function findToken(
  { token, tokenFile }: ConsulGetterOptions,
  env: Environment,
): Promise<string> | string | undefined {
  if (tokenFile) return readNamed("tokenFile", tokenFile);
  if (token) return token;
  const file = env.CONSUL_HTTP_TOKEN_FILE;
  return file ? readNamed("CONSUL_HTTP_TOKEN_FILE", file) : env.CONSUL_HTTP_TOKEN;
}

/** The ACL token, if any, in the order of precedence of Consul's own tools. */
export async function tokenOf(options: ConsulGetterOptions, env: Environment): Promise<string> {
  const token = (await findToken(options, env))?.trim() ?? "";
  if (/[^ -~]/.test(token)) throw new Failure("the token must be one line of plain ASCII");
  return token;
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
    pem("ca", "CONSUL_CACERT"),
    pem("cert", "CONSUL_CLIENT_CERT"),
    pem("key", "CONSUL_CLIENT_KEY"),
  ]);
  if (!cert !== !key) throw new Failure("a client certificate and its key must be set together");
  return { ca, cert, key, servername: tls.servername || env.CONSUL_TLS_SERVER_NAME || undefined };
}
