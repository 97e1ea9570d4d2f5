import { isUtf8 } from "node:buffer";
import type * as Sdk from "@aws-sdk/client-secrets-manager";
import { type AwsClient, type Call, Refusal, type Service } from "@flatpack/aws-client";
import type { SecretsManagerGetterOptions } from "./options.ts";

export const SECRETS_MANAGER: Service<typeof Sdk> = {
  name: "Secrets Manager",
  module: "@aws-sdk/client-secrets-manager",
  load: () => import("@aws-sdk/client-secrets-manager"),
  create: (sdk, config) => new sdk.SecretsManagerClient(config),
  policies: "the IAM and resource policies",
  advice: {
    ResourceNotFoundException:
      "the secret was not found, or has no value at this stage; check secretId, stage, the region and the account",
    InvalidRequestException:
      "the secret cannot be read; check whether it is scheduled for deletion",
    DecryptionFailure:
      "the secret's KMS key cannot be used; check that it is enabled and allows kms:Decrypt",
    InvalidParameterException: "Secrets Manager refused the request; check secretId and stage",
    ValidationException: "Secrets Manager refused the request; check secretId and stage",
  },
};

/** The text of a secret, whether it was stored as text or as bytes. */
export async function readSecret(
  client: AwsClient<typeof Sdk>,
  { secretId, stage }: SecretsManagerGetterOptions,
  call: Call,
): Promise<string> {
  const secret = await client.send(call, {
    action: "secretsmanager:GetSecretValue",
    command: (sdk) => new sdk.GetSecretValueCommand({ SecretId: secretId, VersionStage: stage }),
    result: (output) => output.SecretString ?? output.SecretBinary,
  });
  if (typeof secret === "string") return secret;
  if (isUtf8(secret)) return Buffer.from(secret).toString();
  throw new Refusal("the secret is not UTF-8 text; store binary data as base64");
}
