import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Unmarshaller } from "@flatpack/core";
import {
  type Certificates,
  type ConsulServer,
  createCertificates,
  isAvailable,
  renderings,
  startConsul,
  startHttp,
  startProxy,
  until,
} from "@flatpack/test-servers";
import Consul from "consul";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { answer, contents, during, failureOf, open, requestsOf } from "../test/fixtures.ts";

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
    expect(error.errors[0].outage).toBe(false);
    expect(renderings(error)).not.toMatch(/[\da-f-]{36}/);
  });

  /** A token whose policy can be switched. */
  async function switchable() {
    const token = await consul.createToken("");
    const self = await fetch(`${address}/v1/acl/token/self`, {
      headers: { "X-Consul-Token": token },
    });
    const { Policies } = (await self.json()) as { Policies: [{ ID: string; Name: string }] };
    const [{ ID, Name }] = Policies;
    const allow = (policy: string) =>
      consul.request("PUT", `/v1/acl/policy/${ID}`, {
        Name,
        Rules: `key_prefix "" { policy = "${policy}" }`,
      });
    return { token, allow };
  }

  test("a denial that ends just after the listing does not pass for an empty prefix", async () => {
    const { token, allow } = await switchable();
    const proxy = await during(
      startHttp(({ url, headers }, reply) =>
        get(address + url, { headers }, async (response) => {
          await allow("read");
          response.pipe(reply.writeHead(response.statusCode ?? 0, response.headers));
        }),
      ),
    );
    expect(await contents(open({ address: proxy.address, prefix, token }))).toEqual(ALL);
  });

  test("a watch keeps its values through a denial, and catches up with no further write", async () => {
    const { token, allow } = await switchable();
    await allow("read");
    await consul.put({ "denied/count": "1" });
    const [onChange, onError] = [vi.fn(), vi.fn()];
    const unmarshaller = new Unmarshaller(open({ address, prefix: "denied", token }));
    const live = await unmarshaller.watch({ count: 0 }, { onChange, onError });
    onTestFinished(() => live.close());
    await allow("deny");
    await until("the denial", async () => {
      await consul.put({ "denied/count": "1", "denied/wake": randomUUID() });
      return onError.mock.calls.length;
    });
    expect(onError.mock.calls[0]?.[0].message).toContain("access denied");
    await consul.put({ "denied/count": "2" });
    await allow("read");
    // Sooner than a blocking query would end by itself.
    await until("the watch to catch up", () => live.current.count === 2, 20_000);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test("a token that does not exist yet is tried again", async () => {
    const SecretID = randomUUID();
    const proxy = await during(startProxy(consul.port));
    const load = contents(open({ address: proxy.address, prefix, token: SecretID }));
    await until("a second try", () => requestsOf(proxy).length > 1);
    const Policies = [{ Name: "global-management" }];
    await consul.request("PUT", "/v1/acl/token", { SecretID, Policies });
    expect(await load).toEqual(ALL);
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

  test("CONSUL_CAPATH works, and a port in the server's name is dropped", async () => {
    vi.stubEnv("CONSUL_CAPATH", dirname(files.ca.path));
    vi.stubEnv("CONSUL_TLS_SERVER_NAME", "localhost:8501");
    expect(await contents(open({ address, prefix, tls: { ...tls, ca: undefined } }))).toEqual(ALL);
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
    expect(error.outage).toBe(false);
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
    "/consul/v1/kv/app/?recurse=true&consistent=1",
    `Basic ${btoa("me:p@ss")}`,
  ]);
});

test.each([
  ["me:p@ss:é", "", "me:p@ss:é"],
  ["me", "", "me:"],
  ["me:pass", "you:word@", "you:word"],
])("CONSUL_HTTP_AUTH=%s with the address %sagent sends %s", async (variable, user, sent) => {
  vi.stubEnv("CONSUL_HTTP_AUTH", variable);
  const reply = vi.fn(({ headers }, response) =>
    response.writeHead(401, { "Content-Type": "text/plain" }).end(headers.authorization),
  );
  const { port } = await during(startHttp(reply));
  const error = await failureOf(open({ address: `${user}127.0.0.1:${port}` }));
  const encoded = Buffer.from(sent).toString("base64");
  expect(reply.mock.lastCall?.[0].headers.authorization).toBe(`Basic ${encoded}`);
  expect(renderings(error)).not.toContain(encoded);
});

test("a prefix keeps its slashes and a partition is sent, with a supplied client too", async () => {
  const reply = vi.fn((_, response) => answer(response, 1, VALUES));
  const { address, port } = await during(startHttp(reply));
  const client = new Consul({ host: "127.0.0.1", port });
  onTestFinished(() => client.destroy());
  vi.stubEnv("CONSUL_PARTITION", "theirs");
  const partition = "mine";
  for (const options of [{ address }, { address, partition }, { client }, { client, partition }]) {
    await contents(open({ ...options, prefix: "a b/c", consistency: "stale" }));
  }
  expect(reply.mock.calls.map(([{ url }]) => url)).toEqual(
    ["&partition=theirs", "&partition=mine", "", "&partition=mine"].map(
      (query) => `/v1/kv/a%20b/c/?recurse=true${query}&stale=1`,
    ),
  );
});

test("the identity tells sources apart, and holds no credential", () => {
  const base = { address: "http://me:hunter2@agent", prefix, token: "hunter2" };
  const others = [
    { address: "other" },
    { prefix: "other" },
    { datacenter: "other" },
    { namespace: "other" },
    { partition: "other" },
  ];
  const identities = [{}, ...others].map((other) => open({ ...base, ...other }).identity);
  for (const dc of ["dc1", "dc2"]) {
    identities.push(open({ client: new Consul({ defaults: { dc } as object }) }).identity);
  }
  expect(new Set(identities).size).toBe(8);
  expect(identities.join()).not.toContain("hunter2");
  expect(open({ ...base, token: "rotated" }).identity).toBe(identities[0]);
});

describe.skipIf(!hasConsul)("on a server that is set up specially", () => {
  test("an intermediate authority can be the root of trust, and a stranger's cannot", async () => {
    const create = () => createCertificates(undefined, { intermediate: true });
    const [certificates, strangers] = await Promise.all([create(), create()]);
    const { address, put } = await during(startConsul({ tls: true, certificates }));
    await put(VALUES);
    const trusting = ({ ca }: Certificates) => open({ address, prefix, tls: { ca: ca.pem } });
    expect(await contents(trusting(certificates))).toEqual(ALL);
    expect((await failureOf(trusting(strangers))).message).toMatch(/certificate/);
  });

  test("enable_key_list_policy is named, and a list policy mends it", async () => {
    const config = { acl: { enable_key_list_policy: true } };
    const { address, put, createToken } = await during(startConsul({ acl: true, config }));
    await put(VALUES);
    const allowed = async (policy: string) =>
      open({
        address,
        prefix,
        token: await createToken(`key_prefix "app/" { policy = "${policy}" }`),
      });
    const { message } = await failureOf(await allowed("read"));
    expect(message).toContain('"list" with enable_key_list_policy');
    expect(await contents(await allowed("list"))).toEqual(ALL);
  });

  test("the limit on connections is named when it is reached", async () => {
    const { address, port } = await during(startConsul());
    const sockets = Array.from({ length: 205 }, () =>
      connect(port, "127.0.0.1").on("error", () => {}),
    );
    onTestFinished(() => {
      for (const socket of sockets) socket.destroy();
    });
    await Promise.all(sockets.map((socket) => once(socket, "connect")));
    expect((await failureOf(open({ address }), 1500)).message).toContain("200 connections");
  });
});
