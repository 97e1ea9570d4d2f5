import type { KMSClient } from "@aws-sdk/client-kms";
import { Key, type Problem, secret, Unmarshaller } from "@flatpack/core";
import {
  freePort,
  type Listener,
  renderings,
  startHalfAnswering,
  startHttp,
  startSilent,
  until,
} from "@flatpack/test-servers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { decrypting, kms } from "../test/each-test-kms.ts";
import { CREDENTIALS, clientFor, FakeKms } from "../test/fake-kms.ts";

async function problem(client: KMSClient, signal?: AbortSignal): Promise<Problem> {
  const getter = decrypting({ DB_PASSWORD: "kms:QUJD" }, { client });
  const read = async () => getter.get(new Key(["db", "password"]), { signal });
  const error: Problem = await read().then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ variable: "DB_PASSWORD", origin: "object" });
  for (const token of Object.values(CREDENTIALS)) expect(renderings(error)).not.toContain(token);
  return error;
}

async function serving(starting: Promise<Listener>): Promise<Listener> {
  const server = await starting;
  onTestFinished(server.stop);
  return server;
}

describe("an error of KMS says what to check, after the SDK's attempts and no more", () => {
  test.concurrent.each([
    ["InvalidCiphertextException", 400, 1, "BadValue", /damaged, or encryptionContext/],
    ["IncorrectKeyException", 400, 1, "BadValue", /another key; check keyId/],
    ["AccessDeniedException", 400, 1, "SourceError", /policies allow kms:Decrypt to this role/],
    ["DisabledException", 400, 1, "SourceError", /disabled; enable it/],
    ["KMSInvalidStateException", 400, 1, "SourceError", /pending deletion/],
    ["NotFoundException", 400, 1, "SourceError", /check keyId, the region/],
    ["InvalidKeyUsageException", 400, 1, "SourceError", /symmetric/],
    ["ValidationException", 400, 1, "SourceError", /check keyId and encryptionContext/],
    ["ExpiredTokenException", 400, 1, "SourceError", /have not expired/],
    ["UnrecognizedClientException", 400, 1, "SourceError", /rejected the credentials/],
    ["InvalidSignatureException", 400, 1, "SourceError", /check the clock/],
    ["ThrottlingException", 400, 3, "SourceError", /throttling.*quota/],
    ["KMSInternalException", 500, 3, "SourceError", /try again/],
    ["KeyUnavailableException", 500, 3, "SourceError", /try again/],
    ["DependencyTimeoutException", 503, 3, "SourceError", /try again/],
    ["SomethingNewException", 400, 1, "SourceError", /127.0.0.1:\d+ \(HTTP 400\)/],
  ])("%s", async (type, status, attempts, name, advice) => {
    const own = await FakeKms.start();
    try {
      own.failure = { type, status, message: `x-amz-security-token:${CREDENTIALS.sessionToken}` };
      const error = await problem(own.client);
      expect(error).toMatchObject({ name, cause: { code: type } });
      expect(error.reason).toMatch(advice);
      expect(error.reason).toContain(`(${type})`);
      expect(own.requests).toHaveLength(attempts);
    } finally {
      await own.stop();
    }
  });
});

describe("a load retries within its time-out", () => {
  function load() {
    const source = decrypting({ TOKEN: kms.value("one") });
    return new Unmarshaller(source, { timeout: 50_000 }).unmarshal({ token: secret() });
  }

  test("throttling that outlasts the SDK's three attempts", async () => {
    kms.failure = { type: "ThrottlingException" };
    const loading = load();
    await until("a fourth attempt", () => kms.requests.length > 3);
    kms.failure = undefined;
    expect((await loading).token.reveal()).toBe("one");
  });

  test("a request that gets no answer", async () => {
    kms.hold();
    const loading = load();
    await until("the request", () => kms.requests.length);
    // Only later requests pass this gate.
    kms.hold()();
    expect((await loading).token.reveal()).toBe("one");
  });
});

test("denied access names the role that asked", async () => {
  const role = "arn:aws:sts::111122223333:assumed-role/orders/task";
  kms.failure = { type: "AccessDeniedException", message: `User: ${role} is not authorized.` };
  expect((await problem(kms.client)).reason).toContain(`allow kms:Decrypt to ${role},`);
});

test("a time-out between attempts reports the last failure", async () => {
  kms.failure = { type: "ThrottlingException" };
  const controller = new AbortController();
  const error = problem(clientFor(kms.listener.address, { maxAttempts: 50 }), controller.signal);
  await until("a second attempt", () => kms.requests.length >= 2);
  controller.abort();
  expect((await error).reason).toContain("throttling");
});

test.each([
  ["never answers", startSilent],
  ["stalls in the body", startHalfAnswering],
])("an endpoint that %s is named on abort, and its socket is closed", async (_, start) => {
  const server = await serving(start());
  const controller = new AbortController();
  const error = problem(clientFor(server.address), controller.signal);
  await until("a connection", () => server.open() > 0);
  setTimeout(() => controller.abort(), 100);
  expect((await error).reason).toContain(`KMS at 127.0.0.1:${server.port} did not answer in time`);
  await until("the socket to close", () => server.open() === 0);
});

test("a read with no signal gives up after ten seconds", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  kms.hold();
  const error = problem(kms.client);
  await until("the request", () => kms.requests.length);
  vi.advanceTimersByTime(10_000);
  expect((await error).reason).toContain("did not answer in time");
});

test("an abort does not wait for the credentials", async () => {
  const client = clientFor(kms.listener.address, { credentials: () => new Promise(() => {}) });
  const { reason } = await problem(client, AbortSignal.timeout(100));
  expect(reason).toContain("check the source of AWS credentials");
});

test("the message of a failed credential provider is not repeated", async () => {
  const credentials = () => Promise.reject(new SyntaxError(CREDENTIALS.secretAccessKey));
  const { reason } = await problem(clientFor(kms.listener.address, { credentials }));
  expect(reason).toContain("check the region, endpoint and credentials (SyntaxError)");
});

test.each([
  ["region", new Error("Region is missing"), "set AWS_REGION"],
  ["credentials", Object.assign(new Error(), { name: "CredentialsProviderError" }), "AWS_PROFILE"],
])("a provider that finds no %s leads to what to set", async (setting, error, advice) => {
  const client = clientFor(kms.listener.address, { [setting]: () => Promise.reject(error) });
  expect((await problem(client)).reason).toContain(advice);
});

test("a refused connection names the address and the cause", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const { reason } = await problem(clientFor(`http://${address}`));
  expect(reason).toMatch(new RegExp(`KMS at ${address} cannot be reached.*ECONNREFUSED`));
});

test.each([
  [200, "{}"],
  [200, ""],
  [200, "<html>Sign in</html>"],
  [404, "<html>Not found</html>"],
])("a server that is not KMS (%i %s) never gives a value", async (status, body) => {
  const server = await serving(startHttp((_, response) => response.writeHead(status).end(body)));
  const { reason } = await problem(clientFor(server.address));
  expect(reason).toMatch(
    new RegExp(`the answer from 127.0.0.1:${server.port} .*check the endpoint`),
  );
});
