import { readFile } from "node:fs/promises";
import { looksLikePath } from "@flatpack/disclosure";
import { Failure } from "@flatpack/remote-source";
import type { Environment } from "./address.ts";
import type { ConsulGetterOptions } from "./options.ts";

/** Says why a path cannot be read, without showing a token or key that was put in its place. */
export function unreadable(what: string, path: string, { code }: NodeJS.ErrnoException): Failure {
  const hidden = code === "ENOENT" || code === "ENAMETOOLONG" ? "it is not a path" : "not shown";
  return new Failure(`cannot read ${what}: ${looksLikePath(path) ? path : hidden} (${code})`);
}

/** The text of the file that an option or variable names. */
export async function readNamed(setting: string, path: string): Promise<string> {
  const text = await readFile(path, "utf8").catch((error) => {
    throw unreadable(`the file in ${setting}`, path, error);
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

/** The `Authorization` header for CONSUL_HTTP_AUTH, unless the address has a user of its own. */
export function basicAuthOf(baseUrl: string, env: Environment): string | undefined {
  const given = env.CONSUL_HTTP_AUTH;
  if (!given || new URL(baseUrl).username) return undefined;
  return `Basic ${Buffer.from(given.includes(":") ? given : `${given}:`).toString("base64")}`;
}
