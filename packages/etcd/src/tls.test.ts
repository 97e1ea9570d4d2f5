import { createSecureServer } from "node:http2";
import type { TLSSocket } from "node:tls";
import { type Certificates, createCertificates } from "@flatpack/test-servers";
import { expect, test } from "vitest";
import { failureOf, load, source, started } from "../test/fixtures.ts";
import { finish, NO_KEYS, startGrpc } from "../test/start-grpc.ts";

const [forAddress, forName] = await Promise.all([
  createCertificates("IP:127.0.0.1"),
  createCertificates("DNS:etcd.internal"),
]);
const ca = forAddress.ca.pem + forName.ca.pem;

/** Shows `first` to the check that finds a host, and `later` to gRPC. */
async function startTls(first: Certificates, later = first) {
  const identity = ({ serverCert, serverKey }: Certificates) => ({
    cert: serverCert.pem,
    key: serverKey.pem,
  });
  const names: unknown[] = [];
  const server = createSecureServer(identity(first)).on("secureConnection", (socket: TLSSocket) => {
    names.push(socket.servername);
    server.setSecureContext(identity(later));
  });
  const grpc = await started(startGrpc((response) => finish(response, 0, "", NO_KEYS), server));
  return { hosts: grpc.address, names };
}

test.each([
  ["an IP address is not sent as the name", forAddress, undefined, false],
  ["nor is one that servername gives", forAddress, "127.0.0.1", false],
  [
    "servername is sent, and checked in place of the host",
    forName,
    "etcd.internal",
    "etcd.internal",
  ],
])("%s", async (_, certificates, servername, sent) => {
  const { hosts, names } = await startTls(certificates);
  expect(await load(source({ hosts, tls: { ca, servername } }))).toEqual({});
  expect(names).toEqual([sent, sent]);
});

test.each([
  ["the host, on the first connection", forName, forName, undefined],
  ["the host, on gRPC's connection", forAddress, forName, undefined],
  ["servername, on the first connection", forAddress, forAddress, "etcd.internal"],
  ["servername, on gRPC's connection", forName, forAddress, "etcd.internal"],
  ["an IP address in servername", forAddress, forAddress, "127.0.0.2"],
])("a certificate is refused unless it matches %s", async (_, first, later, servername) => {
  const { hosts } = await startTls(first, later);
  const { message } = await failureOf(source({ hosts, tls: { ca, servername } }));
  expect(message).toContain("does not match certificate's altnames");
});
