/** Why a value cannot be encrypted or decrypted, in words that are safe to show. */
export class Refusal extends Error {
  /** The SDK's name for the failure, such as `AccessDeniedException`. */
  readonly code: string | undefined;

  constructor(reason: string, code?: string) {
    super(reason);
    this.code = code;
  }
}

/** A refusal whose cause is the stored value, not the service or the set-up. */
export class BadCiphertext extends Refusal {}

/** What is known of a call so far. */
export interface Progress {
  /** The host and port, once the SDK has found its region and credentials. */
  address?: string;
  /** Why the latest attempt failed. */
  failure?: unknown;
}

/** The parts of an error of the SDK, or of Node, that are read here. */
interface SdkError {
  name?: unknown;
  code?: unknown;
  message?: unknown;
  $metadata?: { httpStatusCode?: number };
}

const UNAVAILABLE = "KMS failed for the moment; try again, and check the health of the region";
const REJECTED = "AWS rejected the credentials; check that they are right and have not expired";

const ADVICE = new Map(
  Object.entries({
    InvalidCiphertextException:
      "the ciphertext is damaged, or encryptionContext is not the one it was encrypted with",
    IncorrectKeyException: "it was encrypted with another key; check keyId",
    DisabledException: "the KMS key is disabled; enable it",
    KMSInvalidStateException: "the KMS key cannot be used; check whether it is pending deletion",
    NotFoundException: "the KMS key was not found; check keyId, the region and the account",
    InvalidKeyUsageException: "check that the KMS key is a symmetric encryption key",
    ValidationException: "KMS refused the request; check keyId and encryptionContext",
    ThrottlingException: "KMS is throttling requests; check the account's quota in this region",
    KMSInternalException: UNAVAILABLE,
    KeyUnavailableException: UNAVAILABLE,
    DependencyTimeoutException: UNAVAILABLE,
    UnrecognizedClientException: REJECTED,
    ExpiredTokenException: REJECTED,
    InvalidSignatureException: `${REJECTED}, and check the clock`,
    CredentialsProviderError:
      "no AWS credentials were found; check the role, AWS_PROFILE or AWS_ACCESS_KEY_ID",
  }),
);

function codeOf(error: unknown): string {
  const { name, code } = Object(error) as SdkError;
  const label = String(typeof code === "string" ? code : name);
  return /^\w{1,64}$/.test(label) && label !== "undefined" ? label : "Error";
}

function adviceFor(error: unknown, action: string, { address }: Progress): string {
  const { message, $metadata } = Object(error) as SdkError;
  const code = codeOf(error);
  if (code === "AccessDeniedException") {
    const caller = /arn:[\w-]+:(?:sts|iam):[\w:/+=,.@-]*\w/.exec(String(message))?.[0];
    return `access is denied; check that the IAM and key policies allow ${action} to ${caller ?? "this role"}, and the region`;
  }
  if (message === "Region is missing") return "no AWS region is set; set AWS_REGION";
  const status = $metadata?.httpStatusCode;
  if (ADVICE.has(code)) return ADVICE.get(code) as string;
  if (!address) return "the request was not sent; check the region, endpoint and credentials";
  return status
    ? `the answer from ${address} (HTTP ${status}) was not understood; check the endpoint`
    : `KMS at ${address} cannot be reached; check the endpoint and the network`;
}

/**
 * Puts an error of the SDK in our own words. Nothing else of it is kept: it holds the signed
 * request, and AWS quotes the session token in the message of a signature error.
 */
export function refusalOf(error: unknown, action: string, progress: Progress): Refusal {
  const code = codeOf(error);
  const Kind = /^(InvalidCiphertext|IncorrectKey)Exception$/.test(code) ? BadCiphertext : Refusal;
  return new Kind(`${adviceFor(error, action, progress)} (${code})`, code);
}

/** Why a call had not ended when its caller gave up. */
export function unanswered(action: string, progress: Progress): Refusal {
  if (progress.failure) return refusalOf(progress.failure, action, progress);
  return new Refusal(
    progress.address
      ? `KMS at ${progress.address} did not answer in time; check the endpoint and the network`
      : "the request was not sent in time; check the source of AWS credentials, and the network",
  );
}
