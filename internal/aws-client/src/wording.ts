import type { Fault } from "@flatpack/remote-source";
import { type Progress, Refusal } from "./refusal.ts";

/** What the wording needs to know of a service. */
export interface Vocabulary {
  /** `KMS`, `Parameter Store`. */
  name: string;
  /** What allows a call: `the IAM and key policies`. */
  policies: string;
  /** What to say of each of the service's own errors that no retry mends, by the SDK's name. */
  advice: Readonly<Record<string, string>>;
}

/** The parts of an error of the SDK, or of Node, that are read here. */
interface SdkError {
  name?: unknown;
  code?: unknown;
  message?: unknown;
  $metadata?: { httpStatusCode?: number };
}

/** What a failure is recognised and worded by. */
interface Facts {
  code: string;
  /** AWS's own text. Never repeat it: that of a signature error quotes the session token. */
  message: string;
  /** The HTTP status, or 0 if no answer came. */
  status: number;
  address: string | undefined;
  action: string;
  service: Vocabulary;
}

const NO_ROUTE = /^E(CONNREFUSED|NOTFOUND|(HOST|NET)(UNREACH|DOWN))$/;
const BROKEN = /^(E(CONN(RESET|ABORTED)|PIPE|TIMEDOUT|AI_AGAIN)|TimeoutError)$/;
const UNAVAILABLE = /Internal|Unavailable|(Dependency|Request)Timeout/;
const BAD_CREDENTIALS =
  /^(UnrecognizedClient|ExpiredToken|InvalidClientTokenId|InvalidAccessKeyId|InvalidToken|MissingAuthenticationToken|IncompleteSignature|SignatureDoesNotMatch|AuthFailure)/;

function denial({ message, action, service }: Facts): string {
  const caller = /arn:[\w-]+:(?:sts|iam):[\w:/+=,.@-]*\w/.exec(message)?.[0] ?? "this role";
  // Parameter Store and Secrets Manager decrypt in the caller's name, and pass on KMS's denial.
  const isKey = service.name !== "KMS" && /kms:Decrypt|Service: AWSKMS|Access to KMS/.test(message);
  const allowed = isKey
    ? "the IAM and key policies allow kms:Decrypt"
    : `${service.policies} allow ${action}`;
  return `access is denied; check that ${allowed} to ${caller}, and the region`;
}

/** The causes of a failed call. The first that matches decides its retries and its words. */
const CAUSES: [
  matches: (facts: Facts) => boolean,
  fault: Fault,
  words: (facts: Facts) => string,
][] = [
  [
    ({ message }) => message === "Region is missing",
    "final",
    () => "no AWS region is set; set AWS_REGION",
  ],
  [
    ({ code }) => /ProviderError$/.test(code),
    "final",
    () => "no AWS credentials were found; check the role, AWS_PROFILE or AWS_ACCESS_KEY_ID",
  ],
  [
    ({ address, code, status }) =>
      !address && (NO_ROUTE.test(code) || BROKEN.test(code) || status >= 500),
    "refused",
    () => "the source of AWS credentials, such as STS, cannot be reached; check the network",
  ],
  [
    ({ address, code }) => !address && /^(AccessDenied$|InvalidIdentityToken)/.test(code),
    "final",
    () => "AWS would not issue credentials; check the role's trust policy, and its token",
  ],
  [
    ({ code, message }) =>
      /^Request(Expired|InTheFuture|TimeTooSkewed)/.test(code) ||
      /^Signature (expired|not yet current)/.test(message),
    "final",
    () => "AWS rejected the time of the request; check the clock of this machine",
  ],
  [
    ({ code, message }) =>
      BAD_CREDENTIALS.test(code) || /signature we calculated does not match/.test(message),
    "final",
    () => "AWS rejected the credentials; check that they are right and have not expired",
  ],
  [
    ({ code }) => code === "InvalidSignatureException",
    "final",
    () => "AWS rejected the signature; check the secret access key, and check the clock",
  ],
  [({ code }) => /^(AccessDenied|NotAuthorized)/.test(code), "final", denial],
  [
    ({ code, service }) => Object.hasOwn(service.advice, code),
    "final",
    ({ code, service }) => service.advice[code] as string,
  ],
  [
    ({ code, status }) => status === 429 || /Throttl|TooManyRequests|LimitExceeded/.test(code),
    "passing",
    ({ service }) =>
      `${service.name} is throttling requests; check the account's quota in this region`,
  ],
  [
    ({ code, status }) => (status >= 500 && status !== 501) || UNAVAILABLE.test(code),
    "passing",
    ({ service }) =>
      `${service.name} is unavailable for the moment; try again, and check the health of the region`,
  ],
  [
    ({ code }) => NO_ROUTE.test(code),
    "refused",
    ({ service, address }) =>
      `${service.name} at ${address} cannot be reached; check the network, and that address`,
  ],
  [
    ({ code }) => BROKEN.test(code),
    "passing",
    ({ service, address }) =>
      `the connection to ${service.name} at ${address} failed; check the network`,
  ],
  [
    ({ code }) => /CERT|UNABLE_TO_VERIFY/.test(code),
    "final",
    ({ address }) =>
      `the certificate of ${address ?? "the source of AWS credentials"} is not trusted; check NODE_EXTRA_CA_CERTS, and its name and dates`,
  ],
  [
    ({ address }) => !address,
    "final",
    () => "the request was not sent; check the region, endpoint and credentials",
  ],
];

function codeOf({ name, code }: SdkError): string {
  const label = String(typeof code === "string" ? code : name);
  return /^\w{1,64}$/.test(label) && label !== "undefined" ? label : "Error";
}

/** Puts an error of the SDK in our own words. Nothing else of it is kept: it holds the request. */
export function refusalOf(
  thrown: unknown,
  service: Vocabulary,
  action: string,
  { address }: Progress,
): Refusal {
  const error = Object(thrown) as SdkError;
  const code = codeOf(error);
  const status = error.$metadata?.httpStatusCode ?? 0;
  const facts = { code, message: String(error.message), status, address, action, service };
  for (const [matches, fault, words] of CAUSES) {
    if (matches(facts)) return new Refusal(words(facts), fault, code);
  }
  const http = status ? ` (HTTP ${status})` : "";
  const reason = `the answer from ${address}${http} was not understood; check the endpoint`;
  return new Refusal(reason, "final", code);
}

/** Why a call had not ended when its caller gave up. */
export function unanswered({ name }: Vocabulary, { address, failure }: Progress): Refusal {
  const reason = address
    ? `${name} at ${address} did not answer in time; check the route to it, such as a VPC endpoint`
    : "the request was not sent in time; check the source of AWS credentials, and the network";
  return failure ?? new Refusal(reason, "passing");
}
