import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { KMSClient, type KMSClientConfig } from "@aws-sdk/client-kms";
import { type Answer, configFor, FakeAws } from "../../../internal/aws-client/test/fake-aws.ts";

export { CREDENTIALS, envFor } from "../../../internal/aws-client/test/fake-aws.ts";

/** A real client for a loopback server. */
export function clientFor(endpoint: string, config: KMSClientConfig = {}): KMSClient {
  return new KMSClient({ ...configFor(endpoint), ...config });
}

interface Body {
  CiphertextBlob?: string;
  Plaintext?: string;
  KeySpec?: string;
  KeyId?: string;
  EncryptionContext?: Record<string, string>;
}

interface Sealing {
  keyId?: string;
  context?: Record<string, string>;
  /** The base64 of the ciphertext, for one that was stored long ago. */
  blob?: string;
}

/** KMS that checks the key, which moto does not. */
export class FakeKms extends FakeAws<Body> {
  client!: KMSClient;
  readonly #sealed = new Map<string, Sealing & { plaintext: string }>();

  static async start(): Promise<FakeKms> {
    const kms = await new FakeKms().listen();
    kms.client = clientFor(kms.listener.address);
    return kms;
  }

  /** The bare base64 of a new ciphertext, as long as KMS's is for a data key. */
  seal(plaintext: string | Uint8Array, sealing: Sealing = {}): string {
    const { blob = Buffer.concat([Buffer.of(1, 2), randomBytes(182)]).toString("base64") } =
      sealing;
    this.#sealed.set(blob, { ...sealing, plaintext: Buffer.from(plaintext).toString("base64") });
    return blob;
  }

  /** A new `kms:` value. */
  value(plaintext: string | Uint8Array, sealing?: Sealing): string {
    return `kms:${this.seal(plaintext, sealing)}`;
  }

  override stop(): Promise<void> {
    this.client.destroy();
    return super.stop();
  }

  protected answer(body: Body): Answer {
    const { CiphertextBlob = "", KeyId, EncryptionContext } = body;
    const dataKey = body.KeySpec && randomBytes(32).toString("base64");
    const plaintext = dataKey ?? body.Plaintext;
    if (plaintext) {
      const sealing = { keyId: KeyId, context: EncryptionContext };
      const blob = this.seal(Buffer.from(plaintext, "base64"), sealing);
      return [200, { CiphertextBlob: blob, Plaintext: dataKey }];
    }
    const sealed = this.#sealed.get(CiphertextBlob);
    if (!sealed || !isDeepStrictEqual(sealed.context, EncryptionContext)) {
      return [400, { __type: "InvalidCiphertextException" }];
    }
    if (KeyId && KeyId !== sealed.keyId) return [400, { __type: "IncorrectKeyException" }];
    return [200, { Plaintext: sealed.plaintext }];
  }
}
