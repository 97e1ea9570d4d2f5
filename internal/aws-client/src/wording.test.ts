import { expect, test } from "vitest";
import { refusalOf } from "./wording.ts";

const service = { name: "KMS", policies: "the policies", advice: { Disabled: "enable it" } };

function word(name: string, httpStatusCode: number | undefined, message: string, address?: string) {
  const error = { name, message: `${message} token:hunter2`, $metadata: { httpStatusCode } };
  return refusalOf(error, service, "kms:Decrypt", { address });
}

const SUBJECTS = {
  clock: /check the clock/,
  credentials: /rejected the credentials/,
  outage: /is unavailable/,
  quota: /throttling/,
  network: /check the network/,
  denial: /access is denied/,
  certificate: /certificate/,
  endpoint: /check the endpoint/,
};

test.each<[keyof typeof SUBJECTS, string, string, number?, string?]>([
  ["clock", "final", "InvalidSignatureException", 400, "Signature expired: 20200101T000000Z is"],
  ["clock", "final", "InvalidSignatureException", 400, "Signature not yet current: 2099"],
  ["clock", "final", "SignatureDoesNotMatch", 403, "Signature expired: 20200101T000000Z is"],
  ["clock", "final", "RequestExpired", 400],
  ["clock", "final", "RequestTimeTooSkewed", 403],
  [
    "credentials",
    "final",
    "InvalidSignatureException",
    400,
    "signature we calculated does not match",
  ],
  ["credentials", "final", "InvalidClientTokenId", 403],
  ["credentials", "final", "UnrecognizedClientException", 400],
  ["credentials", "final", "IncompleteSignatureException", 400],
  ["credentials", "final", "MissingAuthenticationTokenException", 400],
  ["credentials", "final", "ExpiredToken", 403],
  ["denial", "final", "AccessDeniedException", 400],
  ["denial", "final", "AccessDenied", 403],
  ["denial", "final", "NotAuthorized", 400],
  ["quota", "passing", "ThrottlingException", 400],
  ["quota", "passing", "RequestLimitExceeded", 400],
  ["quota", "passing", "Unknown", 429],
  ["outage", "passing", "InternalFailure", 500],
  ["outage", "passing", "InternalServiceError", 400],
  ["outage", "passing", "ServiceUnavailableException", 503],
  ["outage", "passing", "SyntaxError", 502],
  ["outage", "passing", "Unknown", 504],
  ["network", "refused", "ECONNREFUSED"],
  ["network", "refused", "ENOTFOUND"],
  ["network", "passing", "ECONNRESET"],
  ["network", "passing", "EAI_AGAIN"],
  ["network", "passing", "TimeoutError"],
  ["certificate", "final", "SELF_SIGNED_CERT_IN_CHAIN"],
  ["certificate", "final", "UNABLE_TO_VERIFY_LEAF_SIGNATURE"],
  ["endpoint", "final", "SyntaxError", 404],
  ["endpoint", "final", "constructor", 400],
])(
  "only the %s is blamed, and the fault is %s, for %s %s %s",
  (subject, fault, name, status, text) => {
    const refusal = word(name, status, text ?? "", "kms:443");
    const blamed = Object.entries(SUBJECTS).filter(([, words]) => words.test(refusal.message));
    expect(blamed.map(([name]) => name)).toEqual([subject]);
    expect(refusal).toMatchObject({ fault, code: name, isOutage: fault !== "final" });
    expect(refusal.message).not.toContain("hunter2");
  },
);

test.each([
  ["ECONNREFUSED", undefined, true, "source of AWS credentials"],
  ["ServiceUnavailable", 503, true, "source of AWS credentials"],
  ["AccessDenied", 403, false, "trust policy"],
  ["InvalidIdentityTokenException", 400, false, "trust policy"],
  ["CredentialsProviderError", undefined, false, "no AWS credentials were found"],
  ["TokenProviderError", undefined, false, "no AWS credentials were found"],
])("%s before the request is sent is about the credentials", (name, status, isOutage, words) => {
  const message = expect.stringContaining(words);
  expect(word(name, status, "")).toMatchObject({ isOutage, message });
});
