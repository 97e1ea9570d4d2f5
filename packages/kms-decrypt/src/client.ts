import type * as Sdk from "@aws-sdk/client-kms";
import { AwsClient, type Call, type Service } from "@flatpack/aws-client";
import type { Context, KmsDecryptOptions } from "./options.ts";

const KMS: Service<typeof Sdk> = {
  name: "KMS",
  module: "@aws-sdk/client-kms",
  load: () => import("@aws-sdk/client-kms"),
  create: (sdk, config) => new sdk.KMSClient(config),
  policies: "the IAM and key policies",
  advice: {
    InvalidCiphertextException:
      "the ciphertext is damaged, or encryptionContext is not the one it was encrypted with",
    IncorrectKeyException: "it was encrypted with another key; check keyId",
    DisabledException: "the KMS key is disabled; enable it",
    KMSInvalidStateException: "the KMS key cannot be used; check whether it is pending deletion",
    NotFoundException: "the KMS key was not found; check keyId, the region and the account",
    InvalidKeyUsageException: "check that the KMS key is a symmetric encryption key",
    ValidationException: "KMS refused the request; check keyId and encryptionContext",
  },
};

/** A key for one value, and KMS's ciphertext of it. */
export interface DataKey {
  plain: Uint8Array;
  wrapped: Uint8Array;
}

const filled = (bytes?: Uint8Array): Uint8Array | undefined => (bytes?.length ? bytes : undefined);

/** The operations of KMS, with one key. */
export class Kms extends AwsClient<typeof Sdk> {
  readonly #keyId: string | undefined;

  constructor({ client, keyId }: Pick<KmsDecryptOptions, "client" | "keyId">) {
    super(KMS, client, keyId);
    this.#keyId = keyId;
  }

  decrypt(blob: Uint8Array, context: Context | undefined, call: Call): Promise<Uint8Array> {
    const input = { CiphertextBlob: blob, KeyId: this.#keyId, EncryptionContext: context };
    return this.send(call, {
      action: "kms:Decrypt",
      command: (sdk) => new sdk.DecryptCommand(input),
      result: (output) => filled(output.Plaintext),
    });
  }

  encrypt(plaintext: Uint8Array, context: Context | undefined, call: Call): Promise<Uint8Array> {
    const input = { Plaintext: plaintext, KeyId: this.#keyId, EncryptionContext: context };
    return this.send(call, {
      action: "kms:Encrypt",
      command: (sdk) => new sdk.EncryptCommand(input),
      result: (output) => filled(output.CiphertextBlob),
    });
  }

  generateDataKey(context: Context | undefined, call: Call): Promise<DataKey> {
    const input = { KeySpec: "AES_256", KeyId: this.#keyId, EncryptionContext: context } as const;
    return this.send(call, {
      action: "kms:GenerateDataKey",
      command: (sdk) => new sdk.GenerateDataKeyCommand(input),
      result: ({ Plaintext: plain, CiphertextBlob: wrapped }) =>
        plain?.length && wrapped?.length ? { plain, wrapped } : undefined,
    });
  }
}
