import { readFileSync } from "node:fs";
import { KMSClient } from "@aws-sdk/client-kms";
import { consulGetter } from "@flatpack/consul";
import { type Getter, map, Secret, secret, string, variant } from "@flatpack/core";
import { kmsDecrypt, kmsEncrypt } from "@flatpack/kms-decrypt";
import { type ConsulServer, startConsul, startKms } from "@flatpack/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { live } from "../../../../internal/file-watch/test/live.ts";
import { scratch } from "../../../../internal/file-watch/test/scratch.ts";
import { boot } from "../../test/remote.ts";
import { cached } from "./cached.ts";

let consul: ConsulServer;
beforeAll(async () => {
  consul = await startConsul({ acl: true });
});
afterAll(() => consul?.stop());

function source(prefix: string, token = consul.token): Getter {
  const getter = consulGetter({ address: consul.address, prefix, token });
  onTestFinished(() => getter.close?.() as Promise<void>);
  return getter;
}

function freeze(server: Pick<ConsulServer, "freeze" | "thaw">): void {
  server.freeze();
  onTestFinished(() => server.thaw());
}

const quick = { timeout: 2000 };

test("boots while Consul is silent, but not for a denial or another prefix", async () => {
  const path = scratch()("copy.json");
  const shape = { port: 1, tags: map(string()) };
  await consul.put({ "a/port": "80", "a/tags/team": "core" });
  const { config } = await boot(cached(source("a"), { path }), shape);
  const stranger = await consul.createToken('key_prefix "b/" { policy = "read" }');
  await expect(boot(cached(source("a", stranger), { path }), shape)).rejects.toThrow(/denied|403/i);

  freeze(consul);
  expect(await boot(cached(source("a"), { path }), shape, quick)).toEqual({
    config,
    hints: [expect.stringMatching(/^consul:a\/: is out of reach, .* old/)],
  });
  await expect(boot(cached(source("b"), { path }), shape, quick)).rejects.toThrow(
    /127\.0\.0\.1.* is of another source/,
  );
});

test("a watch boots while Consul is dead, and catches up when it returns", async () => {
  const path = scratch()("copy.json");
  await consul.put({ "w/port": "80" });
  await boot(cached(source("w"), { path }), { port: 1 });
  await consul.put({ "w/port": "81" });
  await consul.kill();
  const watch = await live(cached(source("w"), { path }), { port: 1 });
  expect(watch.current()).toEqual({ port: 80 });
  await consul.restart();
  await watch.becomes({ port: 81 });
  expect(readFileSync(path, "utf8")).toContain('"81"');
});

test("ciphertexts are kept as they are, and what they decrypt to only on request", async () => {
  const kms = await startKms();
  const client = new KMSClient(kms.clientConfig);
  onTestFinished(() => {
    client.destroy();
    return kms.stop();
  });
  const keyId = await kms.createKey();
  const sealed = await kmsEncrypt("hunter2", { keyId, client });
  const bare = sealed.slice("kms:".length);
  const large = `hunter2${"x".repeat(5000)}`;
  await consul.put({
    "k/marked": sealed,
    "k/KMS_sibling": bare,
    "k/NAMED": sealed,
    "k/KMS_BESIDE": bare,
    "k/note": sealed,
    "k/large": await kmsEncrypt(large, { keyId, client }),
    "k/KMS_larger": (await kmsEncrypt(large, { keyId, client })).slice("kms:".length),
    "k/store/kind": "s3",
    "k/store/KMS_pin": bare,
    "k/whole": await kmsEncrypt('{"kind":"s3","pin":"hunter2"}', { keyId, client }),
  });
  const store = () => variant("kind", { s3: { pin: secret() }, local: { dir: "" } });
  const shape = {
    marked: secret(),
    sibling: secret(),
    a: secret(string({ env: "NAMED" })),
    b: secret(string({ env: "BESIDE" })),
    note: "",
    large: secret(),
    larger: secret(),
    store: store(),
    whole: store(),
  };
  const plain = new Secret("hunter2");
  const expected = {
    ...{ marked: plain, sibling: plain, a: plain, b: plain, note: "hunter2" },
    ...{ large: new Secret(large), larger: new Secret(large) },
    ...{ store: { kind: "s3", pin: plain }, whole: { kind: "s3", pin: plain } },
  };
  const at = scratch();
  const orders = {
    outside: () => kmsDecrypt(cached(source("k"), { path: at("outside") }), { client }),
    inside: () => cached(kmsDecrypt(source("k"), { client }), { path: at("inside") }),
    asked: () => cached(kmsDecrypt(source("k"), { client }), { path: at("asked"), secrets: true }),
  };
  const load = async (getter: Getter, options = {}) => (await boot(getter, shape, options)).config;
  for (const start of Object.values(orders)) expect(await load(start())).toEqual(expected);
  const holdsPlaintext = (name: string) => readFileSync(at(name), "utf8").includes("hunter2");
  expect(Object.keys(orders).filter(holdsPlaintext)).toEqual(["asked"]);

  freeze(consul);
  expect(await load(orders.outside(), { timeout: 6000 })).toEqual(expected);
  await expect(load(orders.inside(), quick)).rejects.toThrow(
    /is secret, and without secrets: true/,
  );
  consul.thaw();
  freeze(kms);
  expect(await load(orders.asked(), quick)).toEqual(expected);
});
