import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "./reaper.ts";

/** PEM text, and the file that holds it. */
export interface Pem {
  path: string;
  pem: string;
}

/** An authority with a server's certificate and a client's. */
export interface Certificates {
  ca: Pem;
  serverCert: Pem;
  serverKey: Pem;
  clientCert: Pem;
  clientKey: Pem;
}

/**
 * Makes throw-away certificates with `openssl`. Their files go when this process ends. With
 * `intermediate`, the authority is itself signed by a root that nobody is given.
 */
export async function createCertificates(
  serverNames = "IP:127.0.0.1,DNS:localhost",
  { intermediate = false }: { intermediate?: boolean } = {},
): Promise<Certificates> {
  const cwd = scratchFolder().path;

  async function read(file: string): Promise<Pem> {
    const path = join(cwd, file);
    return { path, pem: await readFile(path, "utf8") };
  }

  async function issue(name: string, extra = ""): Promise<[cert: Pem, key: Pem]> {
    const args =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 " +
      `-subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${extra}`;
    await promisify(execFile)("openssl", args.trim().split(" "), { cwd });
    return [await read(`${name}.crt`), await read(`${name}.key`)];
  }

  const leaf = "-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE";
  const names = `-addext subjectAltName=${serverNames}`;
  if (intermediate) await issue("root");
  const signed = "-CA root.crt -CAkey root.key -addext basicConstraints=critical,CA:TRUE";
  const [ca] = await issue("ca", intermediate ? signed : "");
  const [serverCert, serverKey] = await issue("server", `${leaf} ${names}`);
  const [clientCert, clientKey] = await issue("client", leaf);
  return { ca, serverCert, serverKey, clientCert, clientKey };
}
