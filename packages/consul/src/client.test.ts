import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Unmarshaller } from "@flatpack/core";
import {
  type Certificates,
  type ConsulServer,
  isAvailable,
  renderings,
  startConsul,
  startHttp,
} from "@flatpack/test-servers";
import Consul from "consul";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { answer, contents, during, failureOf, open } from "../test/fixtures.ts";

const hasConsul = await isAvailable("consul");
const prefix = "app";
const VALUES = { "app/host": "db1", "app/private/password": "hunter2" };
const ALL = { host: "db1", "private/password": "hunter2" };

describe.skipIf(!hasConsul)("with ACLs", () => {
  let consul: ConsulServer;
  let address: string;
  let token: string;
  let otherToken: string;
  beforeAll(async () => {
    consul = await startConsul({ acl: true });
    address = consul.address;
    await consul.put(VALUES);
    token = await consul.createToken('key_prefix "app/" { policy = "read" }');
    otherToken = await consul.createToken('key_prefix "other/" { policy = "read" }');
  });
  afterAll(() => consul?.stop());

  test("a token for just the prefix is enough, as an option or a variable", async () => {
    expect(await contents(open({ address, prefix, token }))).toEqual(ALL);
    vi.stubEnv("CONSUL_HTTP_TOKEN", token);
    expect(await contents(open({ address, prefix }))).toEqual(ALL);
  });

  test("a token file is read again when it is rotated", async () => {
    const folder = mkdtempSync(join(tmpdir(), "flatpack-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "token");
    vi.stubEnv("CONSUL_HTTP_TOKEN_FILE", file);
    const getter = open({ address, prefix });
    writeFileSync(file, `${otherToken}\n`);
    expect((await failureOf(getter)).message).toContain("access denied");
    writeFileSync(file, `${token}\n`);
    expect(await contents(getter)).toEqual(ALL);
  });

  test.each([
    ["no token", prefix, () => undefined],
    ["no token, on the whole store", "", () => undefined],
    ["a token for another prefix", prefix, () => otherToken],
    ["an unknown token", prefix, () => randomUUID()],
  ])("%s fails the load instead of leaving the defaults", async (_, prefix, tokenOf) => {
    const token = tokenOf();
    const load = new Unmarshaller(open({ address, prefix, token })).unmarshal({ host: "default" });
    const error = await load.catch((error) => error);
    expect(error.errors).toMatchObject([
      { name: "SourceError", origin: prefix ? "consul:app/" : "consul" },
    ]);
    expect(error.message).toContain(`${address}: access denied (HTTP 403`);
    expect(renderings(error)).not.toMatch(/[\da-f-]{36}/);
  });

  test("an empty prefix that the token may read is empty", async () => {
    expect(await contents(open({ address, prefix: "other", token: otherToken }))).toEqual({});
  });

  test("hidden keys are an error exactly when the server tells of them", async () => {
    const partial = await consul.createToken(
      'key_prefix "app/" { policy = "read" } key_prefix "app/private/" { policy = "deny" }',
    );
    const { headers } = await fetch(`${address}/v1/kv/app/?recurse`, {
      headers: { "X-Consul-Token": partial },
    });
    const outcome = await contents(open({ address, prefix, token: partial })).catch(String);
    expect(outcome).toEqual(
      headers.has("X-Consul-Results-Filtered-By-ACLs")
        ? expect.stringContaining("access denied to some keys")
        : { host: "db1" },
    );
  });

  test("a supplied client keeps its own token, unless an option replaces it", async () => {
    vi.stubEnv("CONSUL_HTTP_TOKEN", otherToken);
    const client = new Consul({ host: "127.0.0.1", port: consul.port, defaults: { token } });
    onTestFinished(() => client.destroy());
    expect(await contents(open({ client, prefix, token: undefined }))).toEqual(ALL);
    const error = await failureOf(open({ client, prefix, token: otherToken }));
    expect(error.message).toContain(`127.0.0.1:${consul.port}: access denied`);
  });
});

test("the header by which newer servers tell of hidden keys is an error", async () => {
  const filtered = { "X-Consul-Results-Filtered-By-ACLs": "true" };
  const { address } = await during(startHttp((_, reply) => answer(reply, 1, VALUES, filtered)));
  expect((await failureOf(open({ address, prefix }))).message).toContain("denied to some keys");
});

describe.skipIf(!hasConsul)("with mutual TLS", () => {
  let consul: ConsulServer;
  let address: string;
  let files: Certificates;
  let tls: { ca: string; cert: string; key: Buffer };
  beforeAll(async () => {
    consul = await startConsul({ tls: "mutual" });
    address = consul.address;
    files = consul.certificates as Certificates;
    tls = { ca: files.ca.pem, cert: files.clientCert.pem, key: Buffer.from(files.clientKey.pem) };
    await consul.put(VALUES);
  });
  afterAll(() => consul?.stop());

  test("the tls option works", async () => {
    expect(await contents(open({ address, prefix, tls }))).toEqual(ALL);
  });

  test("an IP address as the server's name is checked, with no warning from Node", async () => {
    const emitWarning = vi.spyOn(process, "emitWarning");
    onTestFinished(() => emitWarning.mockRestore());
    const named = { ...tls, servername: "127.0.0.1" };
    expect(await contents(open({ address, prefix, tls: named }))).toEqual(ALL);
    expect(emitWarning).not.toHaveBeenCalled();
  });

  test("the variables work", async () => {
    vi.stubEnv("CONSUL_HTTP_ADDR", `127.0.0.1:${consul.port}`);
    vi.stubEnv("CONSUL_HTTP_SSL", "true");
    vi.stubEnv("CONSUL_CACERT", files.ca.path);
    vi.stubEnv("CONSUL_CLIENT_CERT", files.clientCert.path);
    vi.stubEnv("CONSUL_CLIENT_KEY", files.clientKey.path);
    expect(await contents(open({ prefix }))).toEqual(ALL);
  });

  test.each([
    ["an unknown authority", () => ({ ...tls, ca: undefined }), /self-signed|unable to verify/],
    ["another name", () => ({ ...tls, servername: "other" }), /ERR_TLS_CERT_ALTNAME_INVALID/],
    ["another address", () => ({ ...tls, servername: "127.0.0.2" }), /ALTNAME_INVALID/],
    ["no client certificate", () => ({ ca: tls.ca }), /wants a client certificate/],
    ["a wrong key", () => ({ ...tls, key: files.serverKey.pem }), /key values mismatch/],
    ["no TLS", () => undefined, /HTTP 400/],
  ])("%s is named as the cause", async (_, tlsOf, cause) => {
    const error = await failureOf(open({ address: `127.0.0.1:${consul.port}`, tls: tlsOf() }));
    expect(error.message).toMatch(cause);
    expect(renderings(error)).not.toContain("PRIVATE KEY");
  });
});

test.skipIf(!hasConsul)("CONSUL_HTTP_ADDR may be a unix socket", async () => {
  const consul = await during(startConsul({ socket: true }));
  await consul.put(VALUES);
  vi.stubEnv("CONSUL_HTTP_ADDR", consul.address);
  expect(await contents(open({ prefix }))).toEqual(ALL);
  const error = await failureOf(open({ address: `${consul.address}.absent` }), 1000);
  expect(error.message).toContain(`${consul.address}.absent: there is no such socket`);
});

test("an IPv6 address is not looked up as a name", async () => {
  const server = await during(startHttp((_, reply) => answer(reply, 1, VALUES)));
  const address = `[::ffff:127.0.0.1]:${server.port}`;
  // A machine without IPv6 fails, but later than the look-up.
  expect(await contents(open({ address, prefix })).catch(String)).toEqual(
    expect.toBeOneOf([ALL, expect.stringMatching(/EAFNOSUPPORT|EADDRNOTAVAIL|ENETUNREACH/)]),
  );
});

test("a gateway's path and password are used", async () => {
  const seen: unknown[] = [];
  const { port } = await during(
    startHttp(({ url, headers }, reply) => {
      seen.push(url, headers.authorization);
      answer(reply, 1, VALUES);
    }),
  );
  await contents(open({ address: `http://me:p%40ss@127.0.0.1:${port}/consul/`, prefix }));
  expect(seen).toEqual([
    "/consul/v1/kv/app%2F?recurse=true&consistent=1",
    `Basic ${btoa("me:p@ss")}`,
  ]);
});
