import type { Namespace } from "etcd3";
import { expect, test } from "vitest";
import { type EtcdGetterOptions, resolveOptions } from "./options.ts";

const PEM = "-----BEGIN CERTIFICATE-----";

test("defaults to the whole store on the local host, without TLS", () => {
  expect(resolveOptions({})).toEqual({
    prefix: "",
    hosts: [{ address: "127.0.0.1:2379", hostname: "127.0.0.1", port: 2379 }],
  });
});

test.each([
  ["app", "app/"],
  ["app/", "app/"],
  ["/app", "/app/"],
  ["/", "/"],
])("the prefix %j is read as %j", (prefix, expected) => {
  expect(resolveOptions({ prefix }).prefix).toBe(expected);
});

test.each([
  ["etcd", ["etcd:2379"]],
  ["HTTP://etcd-0.etcd:2479/", ["etcd-0.etcd:2479"]],
  ["a:1, b:2,", ["a:1", "b:2"]],
  [
    ["a:1", "[::1]:2"],
    ["a:1", "[::1]:2"],
  ],
])("the hosts %j are %j", (hosts, expected) => {
  expect(resolveOptions({ hosts }).hosts.map(({ address }) => address)).toEqual(expected);
});

test("an IPv6 host is dialled without its brackets", () => {
  expect(resolveOptions({ hosts: "[::1]" }).hosts[0]?.hostname).toBe("::1");
});

test("https hosts or the tls option turn TLS on", () => {
  expect(resolveOptions({ hosts: ["https://a", "b"] }).tls).toEqual({});
  expect(resolveOptions({ hosts: "a", tls: { ca: PEM } }).tls).toEqual({ ca: Buffer.from(PEM) });
});

test.each<[string, EtcdGetterOptions, RegExp]>([
  ["a bare prefix", "app" as EtcdGetterOptions, /pass options/],
  ["an unknown consistency", { consistency: "stale" as never }, /consistency must be/],
  ["no hosts", { hosts: [] }, /hosts is empty/],
  ["blank hosts", { hosts: " " }, /hosts is empty/],
  ["a path", { hosts: "http://a:1/v3" }, /"http:\/\/a:1\/v3" is not a host/],
  ["another scheme", { hosts: "etcd://a" }, /is not a host/],
  ["a port out of range", { hosts: "a:65536" }, /is not a host/],
  ["mixed schemes", { hosts: ["http://a", "https://b"] }, /http:\/\/ host cannot go with/],
  ["tls on http", { hosts: "http://a", tls: {} }, /http:\/\/ host cannot go with/],
  ["a path for PEM", { tls: { ca: "ca.crt" } }, /tls\.ca must be PEM text/],
  ["a certificate with no key", { tls: { cert: PEM } }, /must be given together/],
  ["no password", { auth: { username: "a", password: "" } }, /needs a username and a password/],
  ["a client with hosts", { client: {} as Namespace, hosts: "a" }, /leave out hosts/],
])("refuses %s", (_, options, message) => {
  expect(() => resolveOptions(options)).toThrow(message);
});

test.each(["https://root:hunter2@a", "root:hunter2,more@a", "root:hunter2 more@a"])(
  "refuses the password in %j without showing it",
  (hosts) => {
    expect(() => resolveOptions({ hosts })).toThrow(
      new TypeError("etcdGetter: a host cannot hold a user or password; pass them as auth"),
    );
  },
);
