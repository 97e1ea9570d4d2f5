import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { tokenOf } from "./credentials.ts";
import { tlsOf } from "./tls.ts";

const folder = mkdtempSync(join(tmpdir(), "flatpack-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(text: string): string {
  const path = join(folder, `${randomUUID()}.txt`);
  writeFileSync(path, text);
  return path;
}

test("tokenFile, token, CONSUL_HTTP_TOKEN_FILE and CONSUL_HTTP_TOKEN win in that order", async () => {
  const env = { CONSUL_HTTP_TOKEN_FILE: fileOf("third\r\n"), CONSUL_HTTP_TOKEN: "fourth" };
  expect(await tokenOf({ tokenFile: fileOf("first\n"), token: "second" }, env)).toBe("first");
  expect(await tokenOf({ token: "second" }, env)).toBe("second");
  expect(await tokenOf({ token: undefined }, env)).toBe("third");
  expect(await tokenOf({}, { ...env, CONSUL_HTTP_TOKEN_FILE: "" })).toBe("fourth");
  expect(await tokenOf({}, {})).toBe("");
});

test("a token file that is missing or empty is an error, not an anonymous read", async () => {
  const path = join(folder, "absent");
  await expect(tokenOf({}, { CONSUL_HTTP_TOKEN_FILE: path })).rejects.toThrow(
    `cannot read the file in CONSUL_HTTP_TOKEN_FILE: ${path} (ENOENT)`,
  );
  await expect(tokenOf({ tokenFile: fileOf("\n") }, {})).rejects.toThrow("tokenFile is empty");
});

test("a token of several lines is refused", async () => {
  await expect(tokenOf({ token: "one\ntwo" }, {})).rejects.toThrow("one line of plain ASCII");
});

test("a secret given in place of its path is not shown", async () => {
  await expect(tokenOf({ tokenFile: randomUUID() }, {})).rejects.toThrow(": it is not a path (");
  const env = { CONSUL_CLIENT_KEY: "-----BEGIN PRIVATE KEY-----\nabc" };
  await expect(tlsOf({}, env)).rejects.toThrow("CONSUL_CLIENT_KEY: it is not a path (");
});

test("TLS options win over their variables, one by one", async () => {
  const env = {
    CONSUL_CACERT: fileOf("their ca"),
    CONSUL_CLIENT_CERT: fileOf("cert"),
    CONSUL_CLIENT_KEY: fileOf("key"),
    CONSUL_TLS_SERVER_NAME: "server.dc1.consul",
  };
  expect(await tlsOf({ tls: { ca: new TextEncoder().encode("my ca") } }, env)).toEqual({
    ca: "my ca",
    cert: "cert",
    key: "key",
    servername: "server.dc1.consul",
  });
});

test("a certificate needs its key", async () => {
  await expect(tlsOf({ tls: { cert: "cert" } }, {})).rejects.toThrow("must be set together");
});

test.each(["s3cr3t", "hvs.CAESIJ8x", "q83vEjRWeJq8/3vEjRWeJq83vEjRW+Q==", `${randomUUID()}\n`])(
  "the token %j, in place of its path, is not shown",
  async (token) => {
    const tries = [
      tokenOf({ tokenFile: token }, {}),
      tokenOf({}, { CONSUL_HTTP_TOKEN_FILE: token }),
    ];
    for (const message of await Promise.all(tries.map((reading) => reading.catch(String)))) {
      expect(message).toMatch(/: it is not a path \(ENOENT\)$/);
    }
  },
);

test("CONSUL_CAPATH is searched to any depth, and CONSUL_CACERT wins over it", async () => {
  const CONSUL_CAPATH = join(folder, "authorities");
  await expect(tlsOf({}, { CONSUL_CAPATH })).rejects.toThrow("the folder in CONSUL_CAPATH");
  mkdirSync(join(CONSUL_CAPATH, "more"), { recursive: true });
  writeFileSync(join(CONSUL_CAPATH, "README"), "notes");
  await expect(tlsOf({}, { CONSUL_CAPATH })).rejects.toThrow("has no certificate");
  const pems = ["a.pem", "more/b"].map((name) => {
    const pem = `-----BEGIN CERTIFICATE-----${name}`;
    writeFileSync(join(CONSUL_CAPATH, name), pem);
    return pem;
  });
  expect(await tlsOf({}, { CONSUL_CAPATH })).toHaveProperty("ca", pems.join("\n"));
  const both = { CONSUL_CAPATH, CONSUL_CACERT: fileOf("one") };
  expect(await tlsOf({}, both)).toHaveProperty("ca", "one");
});

test.each([
  ["consul.internal:8501", "consul.internal"],
  ["[::1]:8501", "::1"],
  ["::1", "::1"],
])("the server's name in %s is %s", async (servername, expected) => {
  expect(await tlsOf({ tls: { servername } }, {})).toHaveProperty("servername", expected);
});
