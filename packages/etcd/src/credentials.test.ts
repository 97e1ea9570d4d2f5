import { setTimeout as sleep } from "node:timers/promises";
import {
  type Certificates,
  createCertificates,
  type EtcdServer,
  isAvailable,
  renderings,
  startEtcd,
  startProxy,
  until,
} from "@flatpack/test-servers";
import type { Etcd3 } from "etcd3";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { calls, enableAuth, READER } from "../test/admin.ts";
import { bareClient, failureOf, load, source, started, watching } from "../test/fixtures.ts";

const VALUES = { "app/a": "1" };
const hasEtcd = await isAvailable("etcd");

describe.skipIf(!hasEtcd)("with auth on", () => {
  let server: EtcdServer;
  let root: Etcd3;
  let hosts: string;
  beforeAll(async () => {
    server = await startEtcd({ flags: ["--bcrypt-cost=4"] });
    hosts = server.address;
    await server.put(VALUES);
    root = await enableAuth(server);
  });
  afterAll(() => {
    root.close();
    return server.stop();
  });

  test("logs in once for many loads", async () => {
    const before = await calls(server, "Authenticate");
    const getter = source({ hosts, auth: READER, prefix: "app" });
    for (let turn = 0; turn < 3; turn++) expect(await load(getter)).toEqual(VALUES);
    expect((await calls(server, "Authenticate")) - before).toBe(1);
  });

  test.each([
    ["a wrong password", { ...READER, password: "wrong-hunter2" }, "app", /password is wrong/],
    ["no password", undefined, "app", /needs a user name and password/],
    ["a forbidden prefix", READER, "other", /permission denied/],
    ["a partly permitted prefix", READER, "", /permission denied/],
  ])("%s fails a load, with no retry, and a watch", async (_, auth, prefix, cause) => {
    const getter = source({ hosts, auth, prefix });
    const error = await failureOf(getter, Infinity);
    const { errors, changes } = await watching(getter);
    expect(changes).toBe(0);
    for (const reported of [error, errors[0] as Error]) {
      expect(reported.message).toMatch(cause);
      expect(reported.message).toContain(`127.0.0.1:${server.port}`);
      expect(renderings(reported)).not.toContain("hunter2");
    }
  });

  test("a watch that was denied starts once it is permitted", async () => {
    const seen = await watching(source({ hosts, auth: READER, prefix: "later" }));
    const range = root.range({ prefix: "later/" });
    await seen.changedBy(() => root.role("reader").grant({ permission: "Read", range }));
    expect(seen.errors).toHaveLength(1);
  });
});

describe.skipIf(!hasEtcd)("logging in", () => {
  test("waits, with a warning, until the server turns auth on", async () => {
    const server = await started(startEtcd({ flags: ["--bcrypt-cost=4"] }));
    await server.put(VALUES);
    const options = { hosts: server.address, auth: READER, prefix: "app" };
    const [getter, watched] = [source(options), source(options)];
    const warn = vi.fn();
    expect(await load(getter, { warn })).toEqual(VALUES);
    const seen = await watching(watched);

    const root = await enableAuth(server);
    onTestFinished(() => root.close());
    expect(await load(getter, { warn })).toEqual(VALUES);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/the server has authentication off/)]]);
    await until("the watch to log in and start again", () => seen.changes > 1);
    await seen.changedBy(() => root.put("app/a").value("2"));
    expect(seen.errors).toEqual([]);

    await root.auth.authDisable();
    expect(await load(getter)).toEqual({ "app/a": "2" });
  });

  test("again, when the token has expired, is done for loads and for watches", async () => {
    const server = await started(startEtcd({ flags: ["--auth-token-ttl=1", "--bcrypt-cost=4"] }));
    await server.put(VALUES);
    const root = await enableAuth(server);
    const proxy = await started(startProxy(server.port));
    const own = { hosts: proxy.address, auth: READER };
    const getters = [own, own, { client: bareClient(own) }].map((options) =>
      source({ ...options, prefix: "app" }),
    );
    const [reloaded, ...watched] = getters as [(typeof getters)[0]];
    for (const getter of getters) await load(getter);

    // A token that is issued later expires later, and each look at it renews it.
    const { token } = await server.request<{ token: string }>("/v3/auth/authenticate", {
      name: READER.username,
      password: READER.password,
    });
    await until("the tokens to expire", async () => {
      await sleep(2500);
      const check = await fetch(`${server.address}/v3/kv/range`, {
        method: "POST",
        headers: { authorization: token },
        body: JSON.stringify({ key: btoa("app/a") }),
      });
      return (await check.text()).includes("invalid auth token");
    });

    expect(await load(reloaded)).toEqual(VALUES);
    for (const getter of watched) {
      const seen = await watching(getter);
      expect(seen.errors).toEqual([]);
      await seen.changedBy(() => root.put("app/a").value("2"));
      // A restart forgets every token.
      await seen.changedBy(() => server.restart());
      await seen.changedBy(() => until("a write", () => root.put("app/a").value("3")));
      await seen.stop();
    }
    root.close();
  });
});

describe.skipIf(!hasEtcd)("TLS", () => {
  let server: EtcdServer;
  let ours: Certificates;
  let strangers: Certificates;
  const identity = ({ clientCert, clientKey }: Certificates) => ({
    cert: clientCert.pem,
    key: Buffer.from(clientKey.pem),
  });
  beforeAll(async () => {
    [server, strangers] = await Promise.all([startEtcd({ tls: "mutual" }), createCertificates()]);
    ours = server.certificates as Certificates;
    await server.put(VALUES);
  });
  afterAll(() => server.stop());

  test("with only an authority", async () => {
    const { port, certificates, put } = await started(startEtcd({ tls: true }));
    await put(VALUES);
    const tls = { ca: certificates?.ca.pem };
    expect(await load(source({ hosts: `https://localhost:${port}`, tls }))).toEqual(VALUES);
  });

  test("with an intermediate authority as the root of trust", async () => {
    const certificates = await createCertificates(undefined, { intermediate: true });
    const { address, put } = await started(startEtcd({ tls: true, certificates }));
    await put(VALUES);
    const tls = { ca: certificates.ca.pem };
    expect(await load(source({ hosts: address, tls }))).toEqual(VALUES);
  });

  test("mutual, for loads and watches, on a host with no scheme", async () => {
    const tls = { ca: ours.ca.pem, ...identity(ours) };
    const getter = source({ hosts: `127.0.0.1:${server.port}`, tls, prefix: "app" });
    expect(await load(getter)).toEqual(VALUES);
    await (await watching(getter)).changedBy(() => server.put(VALUES));
  });

  test.each([
    [
      "an unknown authority",
      () => ({ ca: strangers.ca.pem, ...identity(ours) }),
      /verify|self.signed/,
    ],
    [
      "another name",
      () => ({ ca: ours.ca.pem, ...identity(ours), servername: "other" }),
      /ERR_TLS_CERT_ALTNAME_INVALID/,
    ],
    ["no authority", () => undefined, /verify|self.signed/],
    ["no client certificate", () => ({ ca: ours.ca.pem }), /wants a client certificate/],
    [
      "a stranger's certificate",
      () => ({ ca: ours.ca.pem, ...identity(strangers) }),
      /wants a client certificate/,
    ],
    [
      "a key of another certificate",
      () => ({ ...identity(ours), key: strangers.clientKey.pem }),
      /mismatch/,
    ],
  ])("%s is an error that says so", async (_, tls, cause) => {
    const error = await failureOf(source({ hosts: server.address, tls: tls() }));
    expect(error.message).toMatch(cause);
    expect(error.outage).toBe(false);
    expect(error.message).toContain(`127.0.0.1:${server.port}`);
    expect(renderings(error)).not.toContain("PRIVATE KEY");
  });

  test("TLS on one side only is an error that says so", async () => {
    const plain = await started(startEtcd());
    const toSecure = await failureOf(source({ hosts: `127.0.0.1:${server.port}` }), 1000);
    const toPlain = await failureOf(source({ hosts: `https://127.0.0.1:${plain.port}` }), 1000);
    expect(toSecure.message).toMatch(/TLS/);
    expect(toPlain.message).toMatch(/TLS/);
  });
});
